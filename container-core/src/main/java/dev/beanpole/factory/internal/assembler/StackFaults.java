package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanExpressionException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.BeanFaults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a fault into the one exception that the caller sees, with the path of beans. */
final class StackFaults {
  private static final int LONGEST_PATH = 20;

  private StackFaults() {}

  /**
   * Returns the fault that something thrown on the stack amounts to, or null if it passes as it is.
   */
  static @Nullable Fault of(Throwable thrown, Frame top) {
    if (thrown instanceof Fault fault) return fault;
    if (thrown instanceof StackOverflowError) return tooDeep(top);
    if (thrown instanceof LinkageError || thrown instanceof TypeNotPresentException)
      return BeanFaults.unlinked(
          Objects.requireNonNullElse(top.subject(), "bean '" + top.neededName + "'"),
          thrown,
          top.source());
    return null;
  }

  /**
   * Makes the exception for a fault of the top frame.
   *
   * @param earlier the last exception made on this stack, which a bean's code may have let through
   */
  static BeansException explain(
      Fault fault, Frame top, Frame root, @Nullable BeansException earlier) {
    List<Problem> problems;
    Throwable cause = fault.getCause();
    Fault.Kind kind = fault.kind();
    if (earlier != null && cause == earlier) {
      problems = earlier.getProblems();
      if (earlier.getClass() == BeanCreationException.class) cause = earlier.getCause();
    } else {
      problems = Problems.extend(fault.problems(), top.source(), path(fault, top));
    }
    // The type is the one for the bean that was asked for, as if its dependency's were wrapped.
    Frame asked = top;
    while (asked != root
        && asked.below != null
        && (asked.below != root || !(root instanceof RequestFrame))) asked = asked.below;
    boolean indirect = asked != top || (fault.isInDependency() && !(top instanceof RequestFrame));
    if (indirect) {
      boolean autowired = asked.need() instanceof Need.Bean bean && bean.autowired();
      boolean fits =
          kind == Fault.Kind.CREATION
              || (autowired
                  ? kind == Fault.Kind.UNSATISFIED
                  : kind != Fault.Kind.MISSING_CLASS && kind != Fault.Kind.DEFINITION);
      // Programs written for Spring look for the specific type among the causes.
      if (!fits
          || (cause == null && kind != Fault.Kind.CREATION && kind != Fault.Kind.UNSATISFIED)) {
        cause =
            new Fault(kind, problems.get(0).code(), problems.get(0).message(), null, cause)
                .toException(top.name());
      }
      if (autowired) kind = Fault.Kind.UNSATISFIED;
      else if (!fits) kind = Fault.Kind.CREATION;
    }
    return new Fault(kind, problems, cause)
        .toException(asked instanceof RequestFrame ? asked.neededName : asked.name());
  }

  private static List<String> path(Fault fault, Frame top) {
    List<String> lines = new ArrayList<>();
    Frame from = fault.pathFrom() instanceof Frame frame ? frame : top;
    if (fault.isInDependency() && from == top) addStep(lines, top, top.need());
    for (Frame frame = from; frame.requester != null; frame = frame.requester)
      addStep(lines, frame.requester, frame.requestedBy);
    if (lines.size() <= LONGEST_PATH) return lines;
    List<String> shortened = new ArrayList<>(lines.subList(0, LONGEST_PATH / 2));
    shortened.add("... " + (lines.size() - LONGEST_PATH) + " more ...");
    shortened.addAll(lines.subList(lines.size() - LONGEST_PATH / 2, lines.size()));
    return shortened;
  }

  private static void addStep(List<String> lines, Frame frame, @Nullable Need need) {
    if (frame.subject() != null)
      lines.add("needed by " + shortName(frame) + " " + edge(frame, need));
  }

  private static String shortName(Frame frame) {
    String subject = requireNonNull(frame.subject());
    return subject.startsWith("bean ") ? subject.substring("bean ".length()) : subject;
  }

  private static String edge(Frame frame, @Nullable Need need) {
    Site site = need == null ? Site.CALL : need.site();
    return "("
        + Problems.place(site.source() != null ? site.source() : frame.source())
        + ", "
        + site
        + ")";
  }

  /**
   * Prints the cycle that runs from one frame to the top, each edge with its line.
   *
   * @param byStack whether to follow the stack, or else the frames that asked for each other
   */
  static Fault cycle(Frame first, Frame top, boolean byStack, String why) {
    List<Frame> members = new ArrayList<>();
    for (Frame frame = top;
        frame != null;
        frame = frame == first ? null : byStack ? frame.below : frame.requester) {
      if (frame.subject() != null) members.add(frame);
    }
    Collections.reverse(members);
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Frame frame = members.get(i);
      notes.add(
          shortName(frame)
              + " needs "
              + shortName(members.get((i + 1) % members.size()))
              + " "
              + edge(frame, frame.need()));
    }
    Problem problem =
        Problems.error(
            "cycle", first.subject() + " is in a cycle, and " + why, first.source(), notes);
    return new Fault(Fault.Kind.CYCLE, problem, null).withPathFrom(first);
  }

  /** Reports a cycle part of which is not on this stack. */
  static Fault sharedCycle(String key, Frame top) {
    return new Fault(
            Fault.Kind.CYCLE,
            "cycle",
            "bean '"
                + key.replace("\0", "")
                + "' is in a cycle, and none can be made before the next",
            top.source(),
            null)
        .inDependency();
  }

  static Fault refused(String key) {
    return new Fault(
            Fault.Kind.NOT_ALLOWED,
            "closing",
            "bean '"
                + key.replace("\0", "")
                + "' cannot be made while or after the singletons are destroyed",
            null,
            null)
        .inDependency();
  }

  /** Takes over an exception that meeting a need raised, such as that of a parent factory. */
  static Fault inherited(@Nullable String subject, Need need, BeansException thrown) {
    List<Problem> problems = Problems.extend(thrown.getProblems(), need.site().source(), List.of());
    Fault fault = new Fault(Fault.Kind.CREATION, problems, thrown);
    return need instanceof Need.Computed
            && thrown instanceof BeanExpressionException
            && subject != null
        ? fault.prefixed(subject + ", " + need.site())
        : fault.inDependency();
  }

  static Fault abandoned(Frame frame, String reason) {
    return new Fault(
        Fault.Kind.NOT_ALLOWED,
        "abandoned",
        Objects.requireNonNullElse(frame.subject(), "a request")
            + " was abandoned, since "
            + reason,
        frame.source(),
        null);
  }

  /** Reports a bean that cannot go on. The predicate follows its subject. */
  static Fault about(BeanPlan plan, String code, String predicate) {
    return Fault.of(code, plan.subject() + predicate, plan.source());
  }

  static Fault wrappedInCycle(BeanPlan plan) {
    return new Fault(
        Fault.Kind.CYCLE,
        Problems.error(
            "wrapped-in-cycle",
            plan.subject()
                + " was replaced by a post-processor after the rest of its cycle got the original",
            plan.source(),
            List.of("wrap it in getEarlyBeanReference, or break the cycle")),
        null);
  }

  static Fault tooDeep(Frame frame) {
    return Fault.of(
        "limit",
        "the beans that ask for each other in their code, scopes or expressions are nested too deeply for the thread's stack; -Xss raises it",
        frame.source());
  }
}
