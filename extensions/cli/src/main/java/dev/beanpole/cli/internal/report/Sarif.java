package dev.beanpole.cli.internal.report;

import dev.beanpole.cli.internal.json.Json;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes problems as SARIF 2.1.0. A file below the working folder is named from there, as
 * code-scanning pages expect.
 */
public final class Sarif {
  private Sarif() {}

  public static String of(List<Problem> problems, List<Problem> hints) {
    List<Object> results = new ArrayList<>();
    problems.forEach(
        problem ->
            results.add(result(problem, problem.severity().name().toLowerCase(Locale.ROOT))));
    hints.forEach(hint -> results.add(result(hint, "note")));
    List<?> rules =
        Stream.concat(problems.stream(), hints.stream())
            .map(Problem::code)
            .distinct()
            .sorted()
            .map(code -> Json.object("id", code))
            .toList();
    return Json.write(
        Json.object(
            "$schema",
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(
                Json.object(
                    "tool",
                    Json.object("driver", Json.object("name", "Beanpole", "rules", rules)),
                    "columnKind",
                    "utf16CodeUnits",
                    "results",
                    results))));
  }

  private static Object result(Problem problem, String level) {
    SourceLocation at = problem.location();
    // A bracket would begin a link.
    String text =
        Stream.concat(Stream.of(problem.message()), problem.notes().stream())
            .collect(Collectors.joining("\n"))
            .replaceAll("\\[([^\\]]*)](?=\\()", "\\\\[$1\\\\]");
    return Json.object(
        "ruleId",
        problem.code(),
        "level",
        level,
        "message",
        Json.object("text", text),
        "locations",
        at == null
            ? List.of()
            : List.of(
                Json.object(
                    "physicalLocation",
                    Json.object(
                        "artifactLocation",
                        Json.object("uri", uri(at.file())),
                        "region",
                        Json.object(
                            "startLine",
                            Math.max(1, at.line()),
                            "startColumn",
                            Math.max(1, at.column()))))));
  }

  private static String uri(String file) {
    if (file.matches("[a-z]{2,}:(/|file:).*")) return file.replace(" ", "%20");
    return new File("")
        .getAbsoluteFile()
        .toPath()
        .toUri()
        .relativize(new File(file).toPath().toAbsolutePath().normalize().toUri())
        .toASCIIString();
  }
}
