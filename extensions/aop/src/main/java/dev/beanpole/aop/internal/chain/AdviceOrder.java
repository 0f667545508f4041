package dev.beanpole.aop.internal.chain;

import dev.beanpole.annotation.internal.AnnotatedOrder;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.lifecycle.Ordered;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How advice nests. */
public final class AdviceOrder {
  private AdviceOrder() {}

  /** Returns what an object says of its order, by interface or by annotation. */
  public static int of(Object bean, Container container) {
    if (bean instanceof Ordered ordered) return ordered.getOrder();
    for (Dialect dialect : container.plugins().dialects()) {
      Integer order = dialect.order(bean);
      if (order != null) return order;
    }
    return ofClass(bean.getClass());
  }

  /** Returns a bean's order. It is made only if its class does not tell. */
  public static int ofBean(String name, Class<?> type, Container container) {
    boolean asks =
        Classes.hierarchy(type).stream()
            .anyMatch(
                level ->
                    level == Ordered.class
                        || level.getName().equals("org.springframework.core.Ordered"));
    if (asks
        && container.diagnostics().inspection() == null
        && !container.store().isInCreationHere(name))
      return of(container.beans().bean(name), container);
    return container.plugins().dialects().stream()
        .map(dialect -> dialect.declaredOrder(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> ofClass(type));
  }

  private static int ofClass(Class<?> type) {
    return Objects.requireNonNullElse(AnnotatedOrder.of(type), Ordered.LOWEST_PRECEDENCE);
  }

  /**
   * Sorts the advice of each aspect of a bean file. Of two, the one declared first is outside,
   * unless either runs after the method: then the later one is, so that they run as they are
   * written. If those rules contradict each other, all stays as declared.
   */
  static List<Advisor> withinAspects(List<Advisor> declared) {
    List<Advisor> left = new ArrayList<>(declared);
    List<Advisor> sorted = new ArrayList<>();
    while (!left.isEmpty()) {
      // By place, since two advisors may be equal.
      OptionalInt next =
          IntStream.range(0, left.size())
              .filter(each -> left.stream().noneMatch(other -> isOutside(other, left.get(each))))
              .findFirst();
      if (next.isEmpty()) return declared;
      sorted.add(left.remove(next.getAsInt()));
    }
    return sorted;
  }

  private static boolean isOutside(Advisor one, Advisor other) {
    if (!(one instanceof AdvisorBeans.OfAspect a && other instanceof AdvisorBeans.OfAspect b)
        || !a.aspect().equals(b.aspect())
        || a.position() < 0
        || b.position() < 0) return false;
    if (((Ordered) one).getOrder() != ((Ordered) other).getOrder()) return false;
    return (a.runsAfter() || b.runsAfter())
        ? a.position() > b.position()
        : a.position() < b.position();
  }
}
