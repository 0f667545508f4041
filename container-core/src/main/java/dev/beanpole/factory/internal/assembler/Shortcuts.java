package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Answers to requests that come again and again. Each holds until any definition, setting or
 * singleton changes, which the stamp tells.
 */
final class Shortcuts {
  /** How often a prototype is made the long way before it is worth a recipe. */
  static final int HOT = 64;

  /** The value is a recipe or a singleton. For a plan, null means that no recipe can be written. */
  private record Stamped(int stamp, @Nullable Object value) {}

  // The recipe that each thread is running. Null between calls, so it keeps nothing alive.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Object @Nullable []> running = new ThreadLocal<>();

  private final Assembler assembler;
  private final Settings settings;
  private final AtomicInteger storeRevision;
  private final ConcurrentHashMap<String, Stamped> recipes = new ConcurrentHashMap<>();
  private final ConcurrentHashMap<Class<?>, Stamped> byType = new ConcurrentHashMap<>();

  Shortcuts(Assembler assembler) {
    this.assembler = assembler;
    this.settings = assembler.settings;
    this.storeRevision = assembler.store.revision;
  }

  /** Each part only rises, so the sum changes whenever one does. */
  int stamp() {
    return settings.planRevision() + settings.typeRevision() + storeRevision.get();
  }

  /** Tells whether a plan has a current recipe, or is known to have none. */
  static boolean isSettled(BeanPlan plan, int stamp) {
    return plan.use().shortcut instanceof Stamped known && known.stamp == stamp;
  }

  static @Nullable Recipe recipe(BeanPlan plan, int stamp) {
    return plan.use().shortcut instanceof Stamped known && known.stamp == stamp
        ? (Recipe) known.value
        : null;
  }

  /** The stamp is from before the bean was begun. */
  void keep(BeanPlan plan, @Nullable Recipe recipe, int stamp, boolean inner) {
    Stamped stamped = new Stamped(stamp, recipe);
    plan.use().shortcut = stamped;
    if (recipe != null && !inner) recipes.put(plan.name(), stamped);
  }

  void keep(FactoryBeanAdapter adapter, Product product, int stamp) {
    adapter.shortcut = new Stamped(stamp, product);
  }

  /**
   * Makes a prototype or a new product, or returns null if it has no shortcut that still holds.
   *
   * @param shared what the store has under the name
   */
  @Nullable Object make(
      String canonical, @Nullable Object shared, @Nullable Object @Nullable [] given) {
    Stamped known =
        shared instanceof FactoryBeanAdapter adapter
            ? (Stamped) adapter.shortcut
            : recipes.get(canonical);
    return known == null || known.stamp != stamp()
        ? null
        : run((Shortcut) requireNonNull(known.value), canonical, given);
  }

  private @Nullable Object run(
      Shortcut shortcut, String canonical, @Nullable Object @Nullable [] given) {
    if (!shortcut.serves(given)) return null;
    @Nullable Object[] current = running.get();
    if (current == null) {
      current = new Object[1];
      running.set(current);
    }
    // A shortcut has no frames, so a bean's code that asks for more must go where cycles are seen.
    if (current[0] == shortcut && shortcut instanceof Recipe recipe) throw recipe.askedForItself();
    if (current[0] != null) return null;
    current[0] = shortcut;
    try {
      return shortcut.makeFor(assembler, canonical, given);
    } finally {
      current[0] = null;
    }
  }

  @Nullable Object singleton(Class<?> type) {
    Stamped known = byType.get(type);
    return known != null && known.stamp == stamp() ? known.value : null;
  }

  /** The stamp is from before the bean was sought. */
  void keep(Class<?> type, Object singleton, int stamp) {
    if (stamp == stamp()) byType.put(type, new Stamped(stamp, singleton));
  }
}
