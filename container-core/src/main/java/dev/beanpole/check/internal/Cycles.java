package dev.beanpole.check.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis.Edge;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the cycles among some edges. Nothing here recurses, since chains may be long. */
final class Cycles {
  private Cycles() {}

  /** Returns the edges that lie on a cycle, grouped by the beans that all reach each other. */
  static Collection<List<Edge>> groups(List<Edge> edges) {
    Map<String, List<Edge>> out = index(edges, Edge::from);
    Map<String, List<Edge>> in = index(edges, Edge::to);
    // Kosaraju: the order of finishing in one direction gives the groups in the other.
    Deque<String> finished = new ArrayDeque<>();
    Set<String> seen = new HashSet<>();
    for (String start : out.keySet()) search(start, out, Edge::to, seen, finished::push);
    Map<String, String> group = new HashMap<>();
    seen.clear();
    for (String start : finished)
      search(start, in, Edge::from, seen, name -> group.put(name, start));
    return index(
            edges.stream()
                .filter(edge -> Objects.equals(group.get(edge.from()), group.get(edge.to())))
                .toList(),
            edge -> requireNonNull(group.get(edge.from())))
        .values();
  }

  /** Returns a shortest cycle through the first bean of a group. */
  static List<Edge> shortest(List<Edge> group) {
    Map<String, List<Edge>> out = index(group, Edge::from);
    String start = group.get(0).from();
    Map<String, Edge> reachedBy = new HashMap<>();
    for (Deque<String> todo = new ArrayDeque<>(List.of(start)); !reachedBy.containsKey(start); ) {
      for (Edge edge : requireNonNull(out.get(todo.remove()))) {
        if (reachedBy.putIfAbsent(edge.to(), edge) == null) todo.add(edge.to());
      }
    }
    Deque<Edge> cycle = new ArrayDeque<>();
    do {
      cycle.push(requireNonNull(reachedBy.get(cycle.isEmpty() ? start : cycle.element().from())));
    } while (!cycle.element().from().equals(start));
    return List.copyOf(cycle);
  }

  private static Map<String, List<Edge>> index(List<Edge> edges, Function<Edge, String> key) {
    return edges.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static void search(
      String start,
      Map<String, List<Edge>> next,
      Function<Edge, String> end,
      Set<String> seen,
      Consumer<String> done) {
    record Visit(String name, Iterator<Edge> rest) {}
    Deque<Visit> stack = new ArrayDeque<>();
    if (seen.add(start))
      stack.push(new Visit(start, next.getOrDefault(start, List.of()).iterator()));
    while (!stack.isEmpty()) {
      if (!stack.element().rest().hasNext()) {
        done.accept(stack.pop().name());
        continue;
      }
      String name = end.apply(stack.element().rest().next());
      if (seen.add(name))
        stack.push(new Visit(name, next.getOrDefault(name, List.of()).iterator()));
    }
  }
}
