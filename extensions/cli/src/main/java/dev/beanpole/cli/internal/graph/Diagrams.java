package dev.beanpole.cli.internal.graph;

import dev.beanpole.cli.internal.graph.BeanGraph.Arrow;
import dev.beanpole.cli.internal.graph.BeanGraph.Vertex;
import java.util.stream.Collectors;

/** The graph in the languages of other drawing tools. */
public final class Diagrams {
  private Diagrams() {}

  public static String dot(BeanGraph graph) {
    StringBuilder out = new StringBuilder("digraph beans {\n  rankdir=LR;\n  node [shape=box];\n");
    for (Vertex vertex : graph.vertices())
      out.append(
          "  "
              + dotId(vertex)
              + " [label=\""
              + dotLabel(vertex.name())
              + "\\n"
              + dotLabel(vertex.caption())
              + "\""
              + (vertex.isBroken() ? ", color=red" : "")
              + (vertex.missing() ? ", style=dashed" : "")
              + "];\n");
    for (Arrow arrow : graph.arrows())
      out.append(
          "  "
              + dotId(arrow.from())
              + " -> "
              + dotId(arrow.to())
              + " [label=\""
              + dotLabel(arrow.label())
              + "\""
              + (arrow.cyclic() ? ", color=darkorange" : "")
              + (arrow.needed() ? "" : ", style=dashed")
              + "];\n");
    return out.append("}\n").toString();
  }

  private static String dotId(Vertex vertex) {
    return '"' + BeanGraph.visible(vertex.name().replace("\\", "\\\\")).replace("\"", "\\\"") + '"';
  }

  private static String dotLabel(String text) {
    return BeanGraph.visible(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }

  public static String mermaid(BeanGraph graph) {
    StringBuilder out = new StringBuilder("flowchart LR\n");
    for (Vertex vertex : graph.vertices())
      out.append(
          "  n"
              + vertex.id()
              + "[\""
              + mermaidText(vertex.name())
              + "<br>"
              + mermaidText(vertex.caption())
              + "\"]"
              + (vertex.isBroken() ? ":::broken" : "")
              + "\n");
    for (Arrow arrow : graph.arrows())
      out.append(
          "  n"
              + arrow.from().id()
              + (arrow.cyclic() ? " ==>" : arrow.needed() ? " -->" : " -.->")
              + "|\""
              + mermaidText(arrow.label())
              + "\"| n"
              + arrow.to().id()
              + "\n");
    return out.append("  classDef broken stroke:#c00,stroke-width:3px\n").toString();
  }

  /**
   * Mermaid reads HTML, Markdown and its own directives in a label, so only words stay as they are.
   */
  private static String mermaidText(String text) {
    return BeanGraph.visible(text)
        .codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " .,'-".indexOf(c) >= 0
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining());
  }
}
