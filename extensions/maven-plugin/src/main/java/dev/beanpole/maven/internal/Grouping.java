package dev.beanpole.maven.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A project's bean files by context. The children have the first of the contexts as their parent.
 */
record Grouping(
    List<List<String>> contexts, List<List<String>> children, Map<String, String> properties) {
  static Grouping of(List<List<String>> contexts) {
    return new Grouping(
        contexts.stream().filter(files -> !files.isEmpty()).toList(), List.of(), Map.of());
  }

  List<List<String>> all() {
    return Stream.concat(contexts.stream(), children.stream()).toList();
  }
}
