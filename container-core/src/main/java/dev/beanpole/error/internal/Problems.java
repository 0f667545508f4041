package dev.beanpole.error.internal;

import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Short ways to make and extend a {@link Problem}. */
public final class Problems {
  /** More problems than this in one exception help nobody, and cost memory. */
  public static final int MOST = 100;

  public static final String BEHIND_PROXY =
      "it is a proxy of interfaces; ask for one of those, or set proxy-target-class";

  private Problems() {}

  /** Makes an error. The source is a location, or anything else if there is none. */
  public static Problem error(
      String code, String message, @Nullable Object source, List<String> notes) {
    return new Problem(Problem.Severity.ERROR, code, message, location(source), notes);
  }

  public static Problem error(String code, String message, @Nullable Object source) {
    return error(code, message, source, List.of());
  }

  public static Problem warning(
      String code, String message, @Nullable Object source, List<String> notes) {
    return new Problem(Problem.Severity.WARNING, code, message, location(source), notes);
  }

  /** Reports a second use of a name where overriding is switched off. */
  public static Problem overridden(String name, @Nullable Object source, @Nullable Object first) {
    return error(
        "overridden-bean",
        "the name '" + name + "' is taken, and overriding is switched off",
        source,
        List.of("first defined " + (first instanceof SourceLocation ? "at " : "") + place(first)));
  }

  public static @Nullable SourceLocation location(@Nullable Object source) {
    return source instanceof SourceLocation location ? location : null;
  }

  /** Returns {@code file:line}, or "in code". */
  public static String place(@Nullable Object source) {
    return source instanceof SourceLocation at ? at.file() + ":" + at.line() : "in code";
  }

  /** Appends notes to each problem, and gives a location to those that have none. */
  public static List<Problem> extend(
      List<Problem> problems, @Nullable Object source, List<String> notes) {
    List<Problem> extended = new ArrayList<>();
    for (Problem problem : problems) {
      List<String> all = new ArrayList<>(problem.notes());
      all.addAll(notes);
      extended.add(
          new Problem(
              problem.severity(),
              problem.code(),
              problem.message(),
              problem.location() != null ? problem.location() : location(source),
              all));
    }
    return extended;
  }
}
