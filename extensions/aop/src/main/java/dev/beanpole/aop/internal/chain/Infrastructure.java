package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Inert;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** What the auto-proxy creators and the check must agree on. */
public final class Infrastructure {
  /** Marks a bean of ours that is neither advice nor a pointcut. */
  public interface Part {}

  private Infrastructure() {}

  /** Tells whether beans of a class are part of the advising, and so are never advised. */
  public static boolean includes(Class<?> type) {
    return Stream.of(Advice.class, Advisor.class, Pointcut.class, Part.class)
            .anyMatch(kind -> kind.isAssignableFrom(type))
        || Inert.class.isAssignableFrom(type)
        || Classes.hierarchy(type).stream()
            .anyMatch(
                level ->
                    level.getName().equals(SpringAop.PACKAGE + "Advisor")
                        || level.getName().equals(SpringAop.PACKAGE + "Pointcut"));
  }

  /**
   * Returns the names that patterns know a bean by. A factory bean itself has them with an
   * ampersand.
   */
  public static List<String> namesOf(String name, boolean factory, Container container) {
    List<String> names = new ArrayList<>(List.of(name));
    if (name.startsWith(ScopedProxies.TARGET_PREFIX))
      names.add(name.substring(ScopedProxies.TARGET_PREFIX.length()));
    names.addAll(container.definitions().aliasesOf(names.get(names.size() - 1)));
    return factory ? names.stream().map(each -> "&" + each).toList() : names;
  }

  /** Returns the names, and then the qualifiers, that {@code bean()} knows a bean by. */
  public static List<String> labelsOf(
      String name, boolean factory, Class<?> type, Container container) {
    List<String> labels = new ArrayList<>(namesOf(name, factory, container));
    if (!factory) labels.addAll(PlainQualifiers.of(name, type, container));
    return labels;
  }

  public static void warnOfMissedAdvice(String name, String why, Container container) {
    warnOfMissedAdvice(
        "bean '" + name + "'", container.definitions().sourceOf(name), why, container);
  }

  public static void warnOfMissedAdvice(
      String bean, @Nullable Object source, String why, Container container) {
    container
        .diagnostics()
        .warnOnce(
            "missed-advice",
            bean + " is made too early for advice that matches it, since " + why,
            source,
            List.of(
                "have it fetched later, through a provider or @Lazy, or leave it out of the pointcut"));
  }
}
