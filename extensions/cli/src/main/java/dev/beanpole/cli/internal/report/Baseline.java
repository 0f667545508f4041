package dev.beanpole.cli.internal.report;

import dev.beanpole.error.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The problems that a project has accepted, one on a line. A line has the file's name without its
 * folder, the code, and the message without positions. So it survives moved lines and moved files.
 */
public final class Baseline {
  private Baseline() {}

  private static String lineOf(Problem problem) {
    String file =
        problem.location() == null
            ? ""
            : problem.location().file().replaceFirst("(?s).*[/\\\\]", "");
    return (file
            + " | "
            + problem.code()
            + " | "
            + problem
                .message()
                .replaceAll("[^\\s(\\['\"]*[/\\\\]([^\\s/\\\\]+\\.(?:xml|properties))", "$1")
                .replaceAll("(\\.(?:xml|properties))(:\\d+)+", "$1")
                .replaceAll("#\\d+", "#"))
        .replaceAll("\\R", " ")
        .strip();
  }

  public static void write(Path file, List<Problem> problems) throws IOException {
    Files.writeString(
        file,
        problems.stream()
            .map(problem -> lineOf(problem) + "\n")
            .sorted()
            .collect(Collectors.joining()));
  }

  /**
   * Returns the new problems. A line accepts one problem, and those that accept none are passed on.
   */
  public static List<Problem> subtract(Path file, List<Problem> problems, Consumer<String> stale)
      throws IOException {
    Map<String, Integer> accepted = new LinkedHashMap<>();
    Files.readString(file)
        .replace("\uFEFF", "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .forEach(line -> accepted.merge(line, 1, Integer::sum));
    List<Problem> fresh = new ArrayList<>();
    for (Problem problem : problems) {
      if (accepted.merge(lineOf(problem), -1, Integer::sum) < 0) fresh.add(problem);
    }
    accepted.forEach(
        (line, left) -> {
          if (left > 0) stale.accept(line);
        });
    return fresh;
  }
}
