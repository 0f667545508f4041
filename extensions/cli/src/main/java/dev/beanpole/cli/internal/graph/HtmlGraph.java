package dev.beanpole.cli.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.beanpole.cli.internal.json.Json;
import dev.beanpole.error.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The graph as one page. Names reach it only as JSON, which its script sets as text. */
public final class HtmlGraph {
  private HtmlGraph() {}

  public static String page(BeanGraph graph, String title, List<Problem> problems)
      throws IOException {
    Layout layout = new Layout(graph);
    Set<Problem> elsewhere = new LinkedHashSet<>(problems);
    graph.vertices().forEach(vertex -> vertex.bean().problems().forEach(elsewhere::remove));
    List<?> beans =
        graph.vertices().stream()
            .map(
                vertex ->
                    Json.object(
                        "id",
                        vertex.id(),
                        "name",
                        vertex.name(),
                        "caption",
                        vertex.caption(),
                        "type",
                        vertex.bean().type(),
                        "place",
                        vertex.place(),
                        "aliases",
                        vertex.bean().aliases(),
                        "traits",
                        vertex.bean().traits(),
                        "missing",
                        vertex.missing(),
                        "broken",
                        vertex.isBroken(),
                        "problems",
                        texts(vertex.bean().problems()),
                        "box",
                        layout.box(vertex)))
            .toList();
    List<?> arrows =
        graph.arrows().stream()
            .map(
                arrow ->
                    Json.object(
                        "from",
                        arrow.from().id(),
                        "to",
                        arrow.to().id(),
                        "label",
                        arrow.label(),
                        "needed",
                        arrow.needed(),
                        "cyclic",
                        arrow.cyclic(),
                        "points",
                        layout.points(arrow)))
            .toList();
    return resource("graph.html")
        .replace("/*style*/", resource("graph.css"))
        .replace("/*script*/", resource("graph.js"))
        .replace(
            "/*data*/",
            Json.write(
                Json.object(
                    "title",
                    title,
                    "widest",
                    Layout.WIDEST,
                    "beans",
                    beans,
                    "arrows",
                    arrows,
                    "problems",
                    texts(elsewhere))));
  }

  /** Without the excerpts, which do not survive wrapping. */
  private static List<String> texts(Collection<Problem> problems) {
    return problems.stream()
        .map(problem -> problem.toString().replaceAll("\n +\\d* \\|.*", ""))
        .toList();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlGraph.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
