package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.definition.internal.ScopedProxies;
import dev.beanpole.internal.text.Strings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proxies the beans whose names match, with the advice of {@code interceptorNames}. */
public class BeanNameAutoProxyCreator extends AutoProxyCreator {
  private List<String> patterns = List.of();

  public BeanNameAutoProxyCreator() {}

  /**
   * Sets names or aliases, with {@code *} for anything. A factory bean's name means its product,
   * unless it starts with an ampersand.
   */
  public void setBeanNames(String... names) {
    patterns = Stream.of(names).map(String::strip).toList();
  }

  @Override
  final @Nullable List<Advisor> advisorsFor(String name, Expression.Subject subject) {
    boolean factory = isFactory(subject.type());
    // The name of a scoped proxy is not its target's.
    List<String> names =
        name.startsWith(ScopedProxies.TARGET_PREFIX)
            ? List.of(name)
            : requireNonNull(subject.names());
    return patterns.stream()
            .anyMatch(
                pattern ->
                    pattern.startsWith("&") == factory
                        && names.stream().anyMatch(each -> Strings.matchesWildcards(pattern, each)))
        ? List.of()
        : null;
  }
}
