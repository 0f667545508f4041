package dev.beanpole.cli.internal.graph;

import dev.beanpole.cli.internal.graph.BeanGraph.Arrow;
import dev.beanpole.cli.internal.graph.BeanGraph.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The graph for a terminal. */
public final class TextGraph {
  private static final int MOST_PATHS = 100;

  private TextGraph() {}

  /** Lists each bean with those that it refers to. */
  public static String list(BeanGraph graph) {
    Map<Integer, List<Arrow>> out = graph.by(Arrow::from);
    StringBuilder text = new StringBuilder();
    for (Vertex vertex : graph.vertices()) {
      if (vertex.missing()) continue;
      List<String> facts = new ArrayList<>(List.of(vertex.bean().type(), vertex.place()));
      facts.addAll(vertex.bean().traits());
      facts.removeIf(String::isEmpty);
      text.append(
              BeanGraph.visible(
                  vertex.name()
                      + " ("
                      + String.join(", ", facts)
                      + ")"
                      + (vertex.isBroken() ? " [error]" : "")))
          .append('\n');
      for (Arrow arrow : out.getOrDefault(vertex.id(), List.of()))
        text.append("  ").append(step(arrow)).append('\n');
    }
    return text.toString();
  }

  private static String step(Arrow arrow) {
    return BeanGraph.visible(
        "-> "
            + arrow.to().name()
            + " ("
            + arrow.label()
            + ")"
            + (arrow.to().missing() ? " [not defined]" : "")
            + (arrow.cyclic() ? " [cycle]" : ""));
  }

  /** Lists the paths to a bean, each from as far back as it goes without a repeat. */
  public static String paths(BeanGraph graph, Vertex target) {
    Map<Integer, List<Arrow>> into = graph.by(Arrow::to);
    StringBuilder text = new StringBuilder();
    Deque<Arrow> path = new ArrayDeque<>();
    BitSet onPath = new BitSet();
    onPath.set(target.id());
    Deque<Iterator<Arrow>> choices =
        new ArrayDeque<>(List.of(into.getOrDefault(target.id(), List.of()).iterator()));
    boolean grown = false;
    for (int count = 0; !choices.isEmpty(); ) {
      if (choices.element().hasNext()) {
        Arrow arrow = choices.element().next();
        if (onPath.get(arrow.from().id())) continue;
        onPath.set(arrow.from().id());
        path.push(arrow);
        choices.push(into.getOrDefault(arrow.from().id(), List.of()).iterator());
        grown = true;
        continue;
      }
      if (grown && ++count > MOST_PATHS)
        return text + "... and more; the other formats show them all\n";
      if (grown)
        text.append(
            path.stream()
                .map(TextGraph::step)
                .collect(
                    Collectors.joining(
                        " ", BeanGraph.visible(path.element().from().name()) + " ", "\n")));
      grown = false;
      choices.pop();
      if (!path.isEmpty()) onPath.clear(path.pop().from().id());
    }
    return text.isEmpty()
        ? BeanGraph.visible("no other bean needs '" + target.name() + "'") + "\n"
        : text.toString();
  }
}
