package dev.beanpole.aop;

import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.aop.internal.chain.Nesting;
import dev.beanpole.factory.internal.spi.ScopedProxies;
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
  final @Nullable Nesting advisorsFor(String name, Expression.Subject subject) {
    boolean factory = isFactory(subject.type());
    // The name of a scoped proxy is not its target's.
    List<String> names =
        name.startsWith(ScopedProxies.TARGET_PREFIX)
            ? List.of(name)
            : Infrastructure.namesOf(name, factory, container());
    return patterns.stream()
            .anyMatch(
                pattern ->
                    pattern.startsWith("&") == factory
                        && names.stream().anyMatch(each -> Strings.matchesWildcards(pattern, each)))
        ? Nesting.of(List.of())
        : null;
  }
}
