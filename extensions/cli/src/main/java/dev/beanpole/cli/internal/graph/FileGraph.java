package dev.beanpole.cli.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The overview of a large graph: a box for each file, and arrows for the references between them.
 */
final class FileGraph {
  /** With all its links, a file in a large project would point at most others. */
  private static final int STRONGEST = 2;

  private FileGraph() {}

  /** Each vertex has the file's short name, and its whole name as its one alias. */
  static BeanGraph of(BeanGraph graph) {
    Map<String, List<BeanGraph.Vertex>> byFile =
        graph.vertices().stream()
            .filter(vertex -> !vertex.missing())
            .collect(
                Collectors.groupingBy(
                    BeanGraph.Vertex::file, LinkedHashMap::new, Collectors.toList()));
    Map<String, Long> uses =
        byFile.keySet().stream()
            .collect(Collectors.groupingBy(file -> ending(file, 1), Collectors.counting()));
    Map<String, BeanGraph.Vertex> files = new LinkedHashMap<>();
    byFile.forEach(
        (file, beans) ->
            files.put(
                file,
                new BeanGraph.Vertex(
                    files.size(),
                    new Analysis.Bean(
                        ending(file, uses.getOrDefault(ending(file, 1), 0L) > 1 ? 2 : 1),
                        List.of(file),
                        beans.size() + (beans.size() == 1 ? " bean" : " beans"),
                        List.of(),
                        null,
                        beans.stream().flatMap(bean -> bean.bean().problems().stream()).toList()),
                    false)));
    Map<String, Map<String, Long>> links =
        graph.arrows().stream()
            .filter(
                arrow -> !arrow.to().missing() && !arrow.from().file().equals(arrow.to().file()))
            .collect(
                Collectors.groupingBy(
                    arrow -> arrow.from().file(),
                    TreeMap::new,
                    Collectors.groupingBy(
                        arrow -> arrow.to().file(), TreeMap::new, Collectors.counting())));
    List<BeanGraph.Arrow> arrows = new ArrayList<>();
    links.forEach(
        (from, counts) ->
            counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(STRONGEST)
                .forEach(
                    link ->
                        arrows.add(
                            new BeanGraph.Arrow(
                                requireNonNull(files.get(from)),
                                requireNonNull(files.get(link.getKey())),
                                "references: " + link.getValue(),
                                true,
                                false))));
    return new BeanGraph(List.copyOf(files.values()), arrows);
  }

  private static String ending(String file, int segments) {
    List<String> all = Strings.tokens(file, "/\\");
    return String.join("/", all.subList(Math.max(0, all.size() - segments), all.size()));
  }
}
