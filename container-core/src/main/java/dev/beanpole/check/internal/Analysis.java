package dev.beanpole.check.internal;

import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.factory.internal.settings.Redactor;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that checking a configuration finds out.
 *
 * @param notChecked what only running the program would tell, each as a warning
 * @param cyclic the edges that are part of some cycle, whether it has a solution or not
 */
public record Analysis(
    List<Problem> problems,
    List<Problem> notChecked,
    List<Bean> beans,
    List<Edge> edges,
    Set<Edge> cyclic) {
  /** A named bean. Its inner beans count as part of it. */
  public record Bean(
      String name,
      List<String> aliases,
      String type,
      List<String> traits,
      @Nullable SourceLocation location,
      List<Problem> problems) {}

  /** That one bean names another, which need not exist. */
  public record Edge(
      String from, String to, Timing timing, String label, @Nullable SourceLocation location) {}

  /** When the other bean is needed. */
  public enum Timing {
    BEFORE_IT_EXISTS,
    WHILE_IT_IS_SET_UP,
    NOT_TO_MAKE_IT
  }

  Analysis masked(Redactor redactor) {
    UnaryOperator<Edge> mask =
        edge ->
            new Edge(
                edge.from,
                redactor.mask(edge.to),
                edge.timing,
                redactor.mask(edge.label),
                edge.location);
    return new Analysis(
        redactor.mask(problems),
        redactor.mask(notChecked),
        beans.stream()
            .map(
                bean ->
                    new Bean(
                        bean.name,
                        bean.aliases.stream().map(redactor::mask).toList(),
                        redactor.mask(bean.type),
                        bean.traits.stream().map(redactor::mask).toList(),
                        bean.location,
                        redactor.mask(bean.problems)))
            .toList(),
        edges.stream().map(mask).toList(),
        cyclic.stream().map(mask).collect(Collectors.toSet()));
  }
}
