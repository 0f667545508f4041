package dev.beanpole.cli.internal;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.cli.internal.json.Json;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.xml.XmlBeanChecker;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code check}: prints the problems of some files. */
@Command(
    name = "check",
    description = "Reports every problem in bean files, without making a bean.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  private final Console console;
  @Mixin BeanFiles files = new BeanFiles();

  @Option(names = "--no-classes", description = "Checks only what needs no classes.")
  boolean noClasses;

  @Option(names = "--format", paramLabel = "text|json", description = "The form of the report.")
  Format format = Format.TEXT;

  @Option(names = "--strict", description = "Makes warnings fail too.")
  boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "Lists what is not checked.")
  boolean verbose;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    XmlBeanChecker.Report report;
    try (BeanFiles.Opened opened = files.open(console)) {
      Analysis analysis = opened.read(!noClasses).checker.analyse();
      report = new XmlBeanChecker.Report(analysis.problems(), analysis.notChecked());
    }
    if (format == Format.JSON) console.out().println(json(report));
    else printText(report);
    return (strict ? report.problems() : report.errors()).isEmpty() ? 0 : 1;
  }

  private void printText(XmlBeanChecker.Report report) {
    for (Problem open : verbose ? report.notChecked() : List.<Problem>of()) {
      console
          .out()
          .println(
              (open.location() == null ? "" : open.location() + ": ")
                  + "not checked: "
                  + open.message());
      open.notes().forEach(note -> console.out().println("  " + note));
    }
    console.out().println(console.paint(report.toString()));
    if (files.classPath.isEmpty()
        && report.errors().stream().anyMatch(error -> error.code().equals("unknown-class")))
      console
          .err()
          .println("Give the classes with --class-path, or check without them with --no-classes.");
  }

  private static String json(XmlBeanChecker.Report report) {
    return Json.write(
        Json.object(
            "errors",
            report.errors().size(),
            "warnings",
            report.problems().size() - report.errors().size(),
            "problems",
            report.problems().stream().map(CheckCommand::json).toList(),
            "notChecked",
            report.notChecked().stream().map(CheckCommand::json).toList()));
  }

  private static Object json(Problem problem) {
    SourceLocation at = problem.location();
    return Json.object(
        "severity",
        problem.severity().name().toLowerCase(Locale.ROOT),
        "code",
        problem.code(),
        "message",
        problem.message(),
        "file",
        at == null ? null : at.file(),
        "line",
        at == null ? null : at.line(),
        "column",
        at == null ? null : at.column(),
        "notes",
        problem.notes());
  }
}
