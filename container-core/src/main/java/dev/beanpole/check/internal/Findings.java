package dev.beanpole.check.internal;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spi.Inspection.Gap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers problems, and sets apart those that a gap in what is known could explain. */
final class Findings {
  /** What is surely wrong with a bean even if a part of its element could not be read. */
  private static final Set<String> DESPITE_DAMAGE =
      Set.of(
          "unknown-class",
          "unknown-bean",
          "unknown-parent",
          "unknown-property",
          "unknown-method",
          "unresolved-placeholder",
          "cycle");

  static final Comparator<SourceLocation> ORDER =
      Comparator.comparing(SourceLocation::file)
          .thenComparingInt(SourceLocation::line)
          .thenComparingInt(SourceLocation::column);

  private final boolean classes;
  private final Map<Gap, String> gaps = new EnumMap<>(Gap.class);
  // Each problem with the bean that it was found in, if any.
  private final Map<Problem, @Nullable String> found = new LinkedHashMap<>();
  private final Set<Problem> certain = new HashSet<>();
  private final Set<String> places = new HashSet<>();
  private @Nullable String bean;
  private boolean damaged;

  Findings(boolean classes) {
    this.classes = classes;
  }

  /**
   * Says which bean the next problems are about, and whether its definition is not to be trusted.
   */
  void about(@Nullable String name, boolean unreliable) {
    bean = name;
    damaged = unreliable;
  }

  void add(Problem problem) {
    places.add(placeOf(problem));
    if (!classes && problem.code().equals("unknown-class")) return;
    if (!damaged || DESPITE_DAMAGE.contains(problem.code())) found.putIfAbsent(problem, bean);
  }

  void add(Fault fault) {
    // Where no overload fits, the cause tells why the nearest does not.
    Problem why =
        fault.problems().size() == 1
                && fault.problems().get(0).code().startsWith("no-")
                && fault.getCause() instanceof BeansException cause
            ? cause.getProblems().get(0)
            : null;
    for (Problem problem : fault.problems()) {
      if (why != null && doubt(why) != null)
        add(atRunTime(problem, "what fits its parameters is not all known"));
      else if (why != null && why.severity() == Problem.Severity.WARNING)
        add(
            Problems.warning(
                problem.code(), problem.message(), problem.location(), problem.notes()));
      else add(problem);
    }
  }

  /** Adds a problem that no gap can explain. */
  void addCertain(Problem problem) {
    certain.add(problem);
    found.put(problem, null);
  }

  /** Counts a place once, and not at all if it has a problem already. */
  void notChecked(String message, @Nullable Object source) {
    Problem problem = Problems.warning(Inspection.RUN_TIME, message, source, List.of());
    if (!places.contains(placeOf(problem))) add(problem);
  }

  /** A message starts with its bean and site. */
  private static String placeOf(Problem problem) {
    return problem.location() + problem.message().split(": ", 2)[0];
  }

  static Problem atRunTime(Problem problem, String reason) {
    return Problems.warning(
        Inspection.RUN_TIME,
        problem.message(),
        problem.location(),
        List.of("not checked, since " + reason));
  }

  void open(Gap gap, String reason) {
    gaps.putIfAbsent(gap, reason);
  }

  boolean isOpen(Gap gap) {
    return gaps.containsKey(gap);
  }

  /** Returns why a problem may be none, or null. */
  private @Nullable String doubt(Problem problem) {
    return certain.contains(problem)
        ? null
        : switch (problem.code()) {
          case Inspection.RUN_TIME -> "";
          case "unknown-bean", "unknown-parent", "bad-override" -> gaps.get(Gap.NAMES);
          case "unresolved-placeholder" -> gaps.get(Gap.PLACEHOLDERS);
          case "type-mismatch" ->
              gaps.getOrDefault(
                  Gap.CONVERSIONS,
                  problem.message().contains("' (from ") ? gaps.get(Gap.DECODING) : null);
          case "unsupported" -> gaps.get(Gap.ANNOTATIONS);
          case "unknown-scope" -> gaps.get(Gap.SCOPES);
          default -> null;
        };
  }

  /** Returns the errors and warnings in the order of the files. */
  List<Problem> problems() {
    return sorted(found.keySet().stream().filter(problem -> doubt(problem) == null).toList());
  }

  List<Problem> notChecked() {
    List<Problem> all = new ArrayList<>();
    for (Problem problem : found.keySet()) {
      String doubt = doubt(problem);
      if (doubt != null)
        all.add(
            doubt.isEmpty()
                ? Problems.warning(
                    problem.code(), problem.message(), problem.location(), problem.notes())
                : atRunTime(problem, doubt));
    }
    return sorted(all);
  }

  @Nullable String beanOf(Problem problem) {
    return found.get(problem);
  }

  private static List<Problem> sorted(List<Problem> problems) {
    SourceLocation nowhere = new SourceLocation("", 0, 0, null);
    return problems.stream()
        .sorted(
            Comparator.comparing(
                problem -> Objects.requireNonNullElse(problem.location(), nowhere), ORDER))
        .toList();
  }
}
