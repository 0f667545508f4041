package dev.beanpole.error;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The root of the container's exceptions. Its message stands alone, without the causes. */
public abstract class BeansException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem[] problems;

  public BeansException(String message) {
    this(message, null);
  }

  public BeansException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
    this.problems =
        new Problem[] {
          new Problem(Problem.Severity.ERROR, "failure", String.valueOf(message), null, List.of())
        };
  }

  protected BeansException(List<Problem> problems, @Nullable Throwable cause) {
    super(render(problems), cause);
    this.problems = problems.toArray(new Problem[0]);
  }

  private static String render(List<Problem> problems) {
    StringJoiner out = new StringJoiner("\n");
    for (Problem problem : problems) out.add(problem.toString());
    return out.toString();
  }

  /** Returns what the message says, as data. There is at least one problem. */
  public List<Problem> getProblems() {
    return List.of(problems);
  }

  /** Returns the innermost cause, or null if there is no cause. */
  public @Nullable Throwable getRootCause() {
    List<Throwable> chain = chain();
    return chain.size() == 1 ? null : chain.get(chain.size() - 1);
  }

  /** Returns the innermost cause, or this exception if there is no cause. */
  public Throwable getMostSpecificCause() {
    Throwable root = getRootCause();
    return root == null ? this : root;
  }

  /** Tells whether this exception or one of its causes is of the type. */
  public boolean contains(@Nullable Class<?> type) {
    for (Throwable link : chain()) {
      if (type != null && type.isInstance(link)) return true;
    }
    return false;
  }

  private List<Throwable> chain() {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = this; link != null && !chain.contains(link); link = link.getCause())
      chain.add(link);
    return chain;
  }
}
