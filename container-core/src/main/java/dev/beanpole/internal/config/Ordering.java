package dev.beanpole.internal.config;

import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts beans: the priority-ordered first, then by their numbers, then as they came. */
public final class Ordering implements Comparator<Object> {
  private final @Nullable Settings settings;

  /** Without settings, only {@link Ordered} counts. */
  public Ordering(@Nullable Settings settings) {
    this.settings = settings;
  }

  /** Sorts named beans, whose definitions may state an order too. */
  public List<Object> sorted(Map<String, Object> beans) {
    List<Map.Entry<String, Object>> named = new ArrayList<>(beans.entrySet());
    named.sort((a, b) -> compare(a.getKey(), a.getValue(), b.getKey(), b.getValue()));
    List<Object> sorted = new ArrayList<>();
    for (Map.Entry<String, Object> bean : named) sorted.add(bean.getValue());
    return sorted;
  }

  @Override
  public int compare(Object a, Object b) {
    return compare(null, a, null, b);
  }

  private int compare(
      @Nullable String firstName, Object first, @Nullable String secondName, Object second) {
    int priority =
        Boolean.compare(second instanceof PriorityOrdered, first instanceof PriorityOrdered);
    return priority != 0
        ? priority
        : Integer.compare(orderOf(firstName, first), orderOf(secondName, second));
  }

  private int orderOf(@Nullable String name, Object bean) {
    if (bean instanceof Ordered ordered) return ordered.getOrder();
    for (Dialect dialect : settings == null ? List.<Dialect>of() : settings.dialects) {
      Integer order = dialect.order(name, bean);
      if (order != null) return order;
    }
    return Ordered.LOWEST_PRECEDENCE;
  }
}
