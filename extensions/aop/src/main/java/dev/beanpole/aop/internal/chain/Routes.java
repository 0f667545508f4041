package dev.beanpole.aop.internal.chain;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A proxy's routes so far. It never changes, so a call finds its route without a lock, and without
 * comparing methods.
 */
public final class Routes {
  public static final Routes NONE = new Routes(new Route[1], 0);

  private final @Nullable Route[] table;
  private final int count;

  private Routes(@Nullable Route[] table, int count) {
    this.table = table;
    this.count = count;
  }

  public @Nullable Route find(Method called) {
    @Nullable Route[] slots = table;
    for (int i = called.getName().hashCode(); ; i++) {
      Route route = slots[i & (slots.length - 1)];
      if (route == null || route.called() == called) return route;
    }
  }

  public Routes with(Route added) {
    // Somebody who calls the handler by hand may bring a new copy of the method each time.
    if (count > 4096) return NONE.with(added);
    @Nullable Route[] larger = new Route[Integer.highestOneBit(count + 1) * 4];
    for (Route route : table) {
      if (route != null) put(larger, route);
    }
    put(larger, added);
    return new Routes(larger, count + 1);
  }

  private static void put(@Nullable Route[] slots, Route route) {
    int i = route.called().getName().hashCode();
    while (slots[i & (slots.length - 1)] != null) i++;
    slots[i & (slots.length - 1)] = route;
  }
}
