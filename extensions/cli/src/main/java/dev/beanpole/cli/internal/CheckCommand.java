package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.check.internal.Checker;
import dev.beanpole.cli.internal.json.Json;
import dev.beanpole.cli.internal.report.Baseline;
import dev.beanpole.cli.internal.report.Contexts;
import dev.beanpole.cli.internal.report.Sarif;
import dev.beanpole.cli.internal.report.UnusedBeans;
import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.XmlBeanChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    JSON,
    SARIF
  }

  private final Console console;
  @Mixin BeanFiles files = new BeanFiles();

  @Option(names = "--no-classes", description = "Checks only what needs no classes.")
  boolean noClasses;

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif",
      description = "The form of the report.")
  Format format = Format.TEXT;

  @Option(
      names = "--sarif-file",
      paramLabel = "FILE",
      description = "Also writes the report to a file, as SARIF.")
  @Nullable Path sarif;

  @Option(names = "--strict", description = "Makes warnings fail too.")
  boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "Lists what is not checked.")
  boolean verbose;

  @Option(
      names = "--context",
      paramLabel = "FILE,...",
      description = "The files of a further context, checked by themselves.")
  List<String> others = new ArrayList<>();

  @Option(
      names = "--child",
      paramLabel = "FILE,...",
      description = "The files of a context whose parent is the main one.")
  List<String> children = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "CODE",
      split = ",",
      description = "Leaves out the problems with these codes.")
  Set<String> ignored = new HashSet<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leaves out the problems that this file lists.")
  @Nullable Path baseline;

  @Option(names = "--update-baseline", description = "Writes today's problems to that file.")
  boolean update;

  @Option(
      names = "--unused",
      description = "Hints at beans that nothing refers to and that have no callback.")
  boolean unused;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (baseline == null ? update : !update && !Files.isRegularFile(baseline))
      throw new picocli.CommandLine.ParameterException(
          requireNonNull(files.command).commandLine(),
          baseline == null
              ? "--update-baseline needs --baseline"
              : "the baseline " + baseline + " does not exist; write it with --update-baseline");
    Contexts contexts = new Contexts();
    UnusedBeans idle = new UnusedBeans();
    try (BeanFiles.Opened opened =
        files.open(
            console,
            Stream.concat(others.stream(), children.stream())
                .flatMap(list -> Strings.tokens(list, ",").stream())
                .toList())) {
      contexts.addParent(analyse(opened, opened.locations(), idle));
      for (String list : children)
        contexts.addChild(
            analyse(
                opened,
                Stream.concat(opened.locations().stream(), Strings.tokens(list, ",").stream())
                    .toList(),
                idle));
      for (String list : others) contexts.add(analyse(opened, Strings.tokens(list, ","), idle));
    }
    var report =
        new XmlBeanChecker.Report(withoutAccepted(contexts.problems()), contexts.notChecked());
    List<Problem> hints = idle.hints();
    switch (format) {
      case TEXT -> printText(report, hints);
      case JSON -> console.out().println(json(report, hints));
      case SARIF -> console.out().println(Sarif.of(report.problems(), hints));
    }
    if (sarif != null) {
      Files.createDirectories(requireNonNull(sarif.toAbsolutePath().getParent()));
      Files.writeString(sarif, Sarif.of(report.problems(), hints) + "\n");
    }
    return (strict ? report.problems() : report.errors()).isEmpty() ? 0 : 1;
  }

  private Analysis analyse(BeanFiles.Opened opened, List<String> locations, UnusedBeans idle) {
    Checker checker = opened.read(locations, !noClasses).checker;
    Analysis analysis = checker.analyse();
    if (unused) idle.add(analysis, Container.of(checker.factory()), !noClasses);
    return analysis;
  }

  private List<Problem> withoutAccepted(List<Problem> all) throws IOException {
    List<Problem> kept = all.stream().filter(problem -> !ignored.contains(problem.code())).toList();
    if (baseline != null && update) Baseline.write(baseline, kept);
    if (baseline != null)
      kept =
          Baseline.subtract(
              baseline,
              kept,
              line -> console.err().println("The baseline no longer needs: " + line));
    if (kept.size() < all.size())
      console.err().println("Ignored or in the baseline: " + (all.size() - kept.size()));
    return kept;
  }

  private void printText(XmlBeanChecker.Report report, List<Problem> hints) {
    for (Problem hint : hints)
      console
          .out()
          .println(
              (hint.location() == null ? "" : hint.location() + ": ")
                  + "hint: "
                  + hint.message()
                  + " ["
                  + hint.code()
                  + "]");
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

  private String json(XmlBeanChecker.Report report, List<Problem> hints) {
    Map<String, @Nullable Object> whole =
        Json.object(
            "errors",
            report.errors().size(),
            "warnings",
            report.problems().size() - report.errors().size(),
            "problems",
            report.problems().stream().map(CheckCommand::json).toList(),
            "notChecked",
            report.notChecked().stream().map(CheckCommand::json).toList());
    if (unused) whole.put("hints", hints.stream().map(CheckCommand::json).toList());
    return Json.write(whole);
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
