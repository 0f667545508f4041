package dev.beanpole.cli.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The beans and the references between them, as every format shows them. */
public record BeanGraph(List<Vertex> vertices, List<Arrow> arrows) {
  /** A bean, or a name that is referred to and that no bean has. */
  public record Vertex(int id, Analysis.Bean bean, boolean missing) {
    public String name() {
      return bean.name();
    }

    boolean isBroken() {
      return missing
          || bean.problems().stream()
              .anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    /** Returns the class without its package. */
    String caption() {
      return missing ? "not defined" : bean.type().replaceFirst("^([a-z]\\w*\\.)+(?=[A-Z])", "");
    }

    String file() {
      return bean.location() == null ? "(no file)" : bean.location().file();
    }

    String place() {
      return bean.location() == null ? "" : Problems.place(bean.location());
    }
  }

  /**
   * All the references from one bean to another.
   *
   * @param needed whether making the one makes the other
   */
  public record Arrow(Vertex from, Vertex to, String label, boolean needed, boolean cyclic) {}

  public static BeanGraph of(Analysis analysis) {
    Map<String, Vertex> vertices = new LinkedHashMap<>();
    for (Analysis.Bean bean : analysis.beans())
      vertices.put(bean.name(), new Vertex(vertices.size(), bean, false));
    Map<List<String>, List<Analysis.Edge>> pairs =
        analysis.edges().stream()
            .collect(
                Collectors.groupingBy(
                    edge -> List.of(edge.from(), edge.to()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Arrow> arrows = new ArrayList<>();
    pairs.forEach(
        (pair, edges) -> {
          Vertex from = vertices.get(pair.get(0));
          if (from == null) return;
          vertices.putIfAbsent(
              pair.get(1),
              new Vertex(
                  vertices.size(),
                  new Analysis.Bean(pair.get(1), List.of(), "", List.of(), null, List.of()),
                  true));
          arrows.add(
              new Arrow(
                  from,
                  requireNonNull(vertices.get(pair.get(1))),
                  edges.stream()
                      .map(Analysis.Edge::label)
                      .distinct()
                      .collect(Collectors.joining(", ")),
                  edges.stream().anyMatch(edge -> edge.timing() != Analysis.Timing.NOT_TO_MAKE_IT),
                  edges.stream().anyMatch(analysis.cyclic()::contains)));
        });
    return new BeanGraph(List.copyOf(vertices.values()), arrows);
  }

  /** Finds a bean by its name or an alias. */
  public @Nullable Vertex find(String name) {
    return vertices.stream()
        .filter(vertex -> vertex.name().equals(name) || vertex.bean().aliases().contains(name))
        .findFirst()
        .orElse(null);
  }

  /** Returns the part from which a bean can be reached. */
  public BeanGraph leadingTo(Vertex target) {
    return keeping(reached(target, Integer.MAX_VALUE, Arrow::to, Arrow::from));
  }

  /** Returns a bean with what it needs and what needs it, each up to some steps away. */
  public BeanGraph around(Vertex centre, int depth) {
    BitSet kept = reached(centre, depth, Arrow::to, Arrow::from);
    kept.or(reached(centre, depth, Arrow::from, Arrow::to));
    return keeping(kept);
  }

  private BitSet reached(
      Vertex start, int steps, Function<Arrow, Vertex> near, Function<Arrow, Vertex> far) {
    Map<Integer, List<Arrow>> arrowsAt = by(near);
    BitSet seen = new BitSet();
    seen.set(start.id());
    List<Integer> ring = List.of(start.id());
    for (int step = 0; step < steps && !ring.isEmpty(); step++) {
      ring =
          ring.stream()
              .flatMap(id -> arrowsAt.getOrDefault(id, List.of()).stream())
              .map(arrow -> far.apply(arrow).id())
              .filter(id -> !seen.get(id))
              .distinct()
              .toList();
      ring.forEach(seen::set);
    }
    return seen;
  }

  private BeanGraph keeping(BitSet kept) {
    return new BeanGraph(
        vertices.stream().filter(vertex -> kept.get(vertex.id())).toList(),
        arrows.stream()
            .filter(arrow -> kept.get(arrow.from().id()) && kept.get(arrow.to().id()))
            .toList());
  }

  /** Groups the arrows by the id of one of their ends. */
  Map<Integer, List<Arrow>> by(Function<Arrow, Vertex> end) {
    return arrows.stream().collect(Collectors.groupingBy(arrow -> end.apply(arrow).id()));
  }

  /** Spells control characters out, so that a name stays on its line in every format. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                out.append(
                    Character.isISOControl(c)
                        ? "\\u" + HexFormat.of().toHexDigits((char) c)
                        : String.valueOf((char) c)));
    return out.toString();
  }
}
