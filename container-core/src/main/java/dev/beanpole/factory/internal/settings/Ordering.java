package dev.beanpole.factory.internal.settings;

import dev.beanpole.factory.internal.spi.Dialect;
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
    record Ranked(long rank, Object bean) {}
    if (beans.size() < 2) return new ArrayList<>(beans.values());
    List<Ranked> ranked = new ArrayList<>();
    beans.forEach((name, bean) -> ranked.add(new Ranked(rank(name, bean), bean)));
    ranked.sort(Comparator.comparingLong(Ranked::rank));
    List<Object> sorted = new ArrayList<>();
    for (Ranked next : ranked) sorted.add(next.bean);
    return sorted;
  }

  @Override
  public int compare(Object a, Object b) {
    return Long.compare(rank(null, a), rank(null, b));
  }

  private long rank(@Nullable String name, Object bean) {
    boolean first =
        settings == null
            ? bean instanceof PriorityOrdered
            : settings.plugins().isEither(PriorityOrdered.class, bean.getClass());
    return (first ? 0 : 1L << 32) + orderOf(name, bean);
  }

  private int orderOf(@Nullable String name, Object bean) {
    List<Dialect> dialects = settings == null ? List.of() : settings.plugins().dialects();
    for (int i = 0; name != null && i < dialects.size(); i++) {
      Integer order = dialects.get(i).declaredOrder(name);
      if (order != null) return order;
    }
    if (bean instanceof Ordered ordered) return ordered.getOrder();
    for (Dialect dialect : dialects) {
      Integer order = dialect.order(bean);
      if (order != null) return order;
    }
    return Ordered.LOWEST_PRECEDENCE;
  }
}
