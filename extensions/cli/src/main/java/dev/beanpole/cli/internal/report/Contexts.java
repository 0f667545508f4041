package dev.beanpole.cli.internal.report;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.error.Problem;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers the outcomes of several contexts. A problem in a file that they share counts once. */
public final class Contexts {
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<Problem> notChecked = new LinkedHashSet<>();
  private final Set<String> parentFiles = new HashSet<>();

  public void add(Analysis analysis) {
    problems.addAll(analysis.problems());
    notChecked.addAll(analysis.notChecked());
  }

  public void addParent(Analysis analysis) {
    add(analysis);
    Stream.concat(
            analysis.beans().stream().map(Analysis.Bean::location),
            analysis.problems().stream().map(Problem::location))
        .filter(Objects::nonNull)
        .forEach(at -> parentFiles.add(at.file()));
  }

  /**
   * Takes a child that was read together with the parent. The parent's beans have been judged
   * alone, and the child may hide them.
   */
  public void addChild(Analysis analysis) {
    analysis.problems().stream().filter(this::isTheChilds).forEach(problems::add);
    analysis.notChecked().stream().filter(this::isTheChilds).forEach(notChecked::add);
  }

  private boolean isTheChilds(Problem problem) {
    return (problem.location() == null || !parentFiles.contains(problem.location().file()))
        && !(problem.code().equals("overridden-bean")
            && parentFiles.stream()
                .anyMatch(file -> problem.notes().toString().contains(" " + file + ":")));
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public List<Problem> notChecked() {
    return List.copyOf(notChecked);
  }
}
