package dev.beanpole.cli.internal;

import dev.beanpole.error.Problem;
import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;

/** Where a command writes. Results go to {@code out}, and remarks beside them to {@code err}. */
record Console(PrintStream out, PrintStream err, boolean colour) {
  private static final Pattern SEVERITY =
      Pattern.compile("(?m)^(?=\\S)(.*?:\\d+:\\d+: )?(error|warning):");

  void report(List<Problem> problems) {
    for (Problem problem : problems) err.println(paint(problem.toString()));
  }

  /** Colours the positions and severities in problems. */
  String paint(String text) {
    return !colour
        ? text
        : SEVERITY
            .matcher(text)
            .replaceAll(
                found ->
                    "\033[1m$1\033[" + (found.group(2).equals("error") ? 31 : 33) + "m$2:\033[0m");
  }

  static boolean hasErrors(List<Problem> problems) {
    return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
  }
}
