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
  /** Up to this many beans, the page draws them all at once. */
  private static final int SMALL = 100;

  private HtmlGraph() {}

  public static String page(BeanGraph graph, String title, List<Problem> problems)
      throws IOException {
    Set<Problem> elsewhere = new LinkedHashSet<>(problems);
    graph.vertices().forEach(vertex -> vertex.bean().problems().forEach(elsewhere::remove));
    boolean large = graph.vertices().size() > SMALL;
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
                        "file",
                        vertex.missing() ? null : vertex.file(),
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
                        texts(vertex.bean().problems())))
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
                        arrow.cyclic()))
            .toList();
    return resource("graph.html")
        .replace("/*style*/", resource("graph.css"))
        .replace("/*script*/", resource("canvas.js") + resource("scenes.js") + resource("page.js"))
        .replace(
            "/*data*/",
            Json.write(
                Json.object(
                    "title",
                    title,
                    "widest",
                    Layout.WIDEST,
                    "large",
                    large,
                    "beans",
                    beans,
                    "arrows",
                    arrows,
                    "overview",
                    drawing(large ? FileGraph.of(graph) : graph, large),
                    "problems",
                    texts(elsewhere))));
  }

  /** For beans, the boxes and lines are in the order of the page's own lists. */
  private static Object drawing(BeanGraph graph, boolean ofFiles) {
    Layout layout = new Layout(graph);
    return Json.object(
        "boxes",
        graph.vertices().stream()
            .map(
                vertex ->
                    ofFiles
                        ? Json.object(
                            "box",
                            layout.box(vertex),
                            "file",
                            vertex.bean().aliases().get(0),
                            "name",
                            vertex.name(),
                            "caption",
                            vertex.caption(),
                            "broken",
                            vertex.isBroken())
                        : Json.object("box", layout.box(vertex)))
            .toList(),
        "lines",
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
                        "points",
                        layout.points(arrow)))
            .toList());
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
