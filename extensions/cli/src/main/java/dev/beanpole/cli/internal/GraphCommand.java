package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.cli.internal.graph.BeanGraph;
import dev.beanpole.cli.internal.graph.Diagrams;
import dev.beanpole.cli.internal.graph.HtmlGraph;
import dev.beanpole.cli.internal.graph.TextGraph;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.text.Spelling;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code graph}: prints which bean needs which. */
@Command(name = "graph", description = "Prints which bean needs which, even if some have problems.")
final class GraphCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    DOT,
    MERMAID,
    HTML
  }

  private final Console console;
  @Mixin BeanFiles files = new BeanFiles();

  @Option(
      names = "--format",
      paramLabel = "text|dot|mermaid|html",
      description = "The form of the graph.")
  Format format = Format.TEXT;

  @Option(
      names = "--why",
      paramLabel = "BEAN",
      description = "Shows only the paths that need this bean.")
  @Nullable String why;

  @Option(
      names = "--no-classes",
      description = "Goes by the files alone, and so without autowiring.")
  boolean noClasses;

  @Option(
      names = "--around",
      paramLabel = "BEAN",
      description = "Shows only this bean, what it needs and what needs it.")
  @Nullable String around;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "How many steps --around goes each way. The default is 1.")
  @Nullable Integer depth;

  GraphCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if ((why != null && around != null) || (depth != null && (around == null || depth < 0)))
      throw new picocli.CommandLine.ParameterException(
          requireNonNull(files.command).commandLine(),
          depth == null
              ? "--why and --around exclude each other"
              : "--depth needs --around without --why, and a number that is not negative");
    Analysis analysis;
    try (BeanFiles.Opened opened = files.open(console)) {
      analysis = opened.read(!noClasses).checker.analyse();
    }
    console.report(analysis.problems());
    BeanGraph graph = BeanGraph.of(analysis);
    String name = why != null ? why : around;
    BeanGraph.Vertex target = name == null ? null : graph.find(name);
    if (name != null && target == null) {
      console.report(
          List.of(
              Problems.error(
                  "unknown-bean",
                  "no bean is named '" + name + "'",
                  null,
                  Spelling.suggest(
                      name, graph.vertices().stream().map(BeanGraph.Vertex::name).toList()))));
      return 2;
    }
    if (target != null)
      graph =
          why != null
              ? graph.leadingTo(target)
              : graph.around(target, Objects.requireNonNullElse(depth, 1));
    console
        .out()
        .print(
            switch (format) {
              case TEXT ->
                  target == null || why == null
                      ? TextGraph.list(graph)
                      : TextGraph.paths(graph, target);
              case DOT -> Diagrams.dot(graph);
              case MERMAID -> Diagrams.mermaid(graph);
              case HTML ->
                  HtmlGraph.page(
                      graph,
                      files.files.get(0).replaceFirst(".*[/\\\\:]", "")
                          + (files.files.size() > 1
                              ? " and " + (files.files.size() - 1) + " more"
                              : ""),
                      analysis.problems());
            });
    return Console.hasErrors(analysis.problems()) ? 1 : 0;
  }
}
