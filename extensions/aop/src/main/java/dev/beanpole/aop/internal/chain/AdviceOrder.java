package dev.beanpole.aop.internal.chain;

import dev.beanpole.annotation.internal.AnnotationDialect;
import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.lifecycle.Ordered;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How advice nests. */
public final class AdviceOrder {
  /** An advisor whose order is that of a bean, which may not have been made yet. */
  public interface Late extends Ordered {
    boolean isOrderSettled();
  }

  private AdviceOrder() {}

  static boolean hasInterface(Class<?> type) {
    return Classes.hierarchy(type).stream()
        .anyMatch(
            level ->
                level == Ordered.class
                    || level.getName().equals("org.springframework.core.Ordered"));
  }

  /** Returns null if the object has neither our {@code Ordered} nor Spring's. */
  static @Nullable Integer byInterface(Object bean, Container container) {
    if (bean instanceof Ordered ordered) return ordered.getOrder();
    return !hasInterface(bean.getClass())
        ? null
        : container.plugins().dialects().stream()
            .map(dialect -> dialect.order(bean))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** Returns what an object says of its order, by interface or by annotation. */
  static int of(Object bean, Container container) {
    Integer own = byInterface(bean, container);
    return own != null ? own : ofClass(Proxies.targetClass(bean));
  }

  static int ofClass(Class<?> type) {
    return Objects.requireNonNullElse(AnnotationDialect.orderOf(type), Ordered.LOWEST_PRECEDENCE);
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
