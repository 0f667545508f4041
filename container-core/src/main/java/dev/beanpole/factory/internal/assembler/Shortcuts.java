package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import java.util.Map;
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

  /** Makes a prototype by its recipe, or returns null if it has none that still holds. */
  @Nullable Object prototype(String canonical) {
    Stamped known = recipes.get(canonical);
    return known == null || known.stamp != stamp()
        ? null
        : make((Recipe) requireNonNull(known.value), canonical);
  }

  private @Nullable Object make(Recipe recipe, String canonical) {
    if (!recipe.watched.isEmpty() && !isUnchanged(recipe)) return null;
    @Nullable Object[] current = running.get();
    if (current == null) {
      current = new Object[1];
      running.set(current);
    }
    // A recipe has no frames, so a bean's code that asks for more must go where cycles are seen.
    if (current[0] != null && current[0] != recipe) return null;
    if (current[0] != null) throw explain(recipe.askedForItself(), canonical);
    current[0] = recipe;
    try {
      return recipe.make();
    } catch (Recipe.Failure failure) {
      throw explain(failure, canonical);
    } finally {
      current[0] = null;
    }
  }

  private BeansException explain(Recipe.Failure failure, String canonical) {
    // The bean's code let an error of ours through, which says all that there is to say.
    if (failure.fault.getCause() instanceof BeanCurrentlyInCreationException cycle)
      return new BeanCreationException(canonical, cycle.getProblems(), cycle);
    Frame request =
        new RequestFrame(
            Inputs.of(Need.Bean.named(canonical, Site.CALL)), null, assembler.settings);
    request.neededName = canonical;
    failure.frames.push(request);
    return assembler.stack().explain(failure.frames, failure.fault);
  }

  private boolean isUnchanged(Recipe recipe) {
    for (Map.Entry<Entry, BeanPlan> watched : recipe.watched.entrySet()) {
      if (assembler.planner.cached(watched.getKey()) == watched.getValue()) continue;
      // The recipes around this plan are out of date too.
      settings.dropPlans();
      return false;
    }
    return true;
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
