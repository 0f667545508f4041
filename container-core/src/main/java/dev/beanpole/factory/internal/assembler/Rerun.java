package dev.beanpole.factory.internal.assembler;

import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.MemberWiring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a plan that is run again and again. It takes over what the last run decided, and
 * leaves its own decisions to the next.
 */
final class Rerun {
  /**
   * Whether the plan has been run since anything changed, so that its dependencies are on record.
   */
  final boolean isRepeat;

  private final Assembler assembler;
  private final BeanPlan plan;
  private final int stamp;
  private @Nullable Wired known;

  Rerun(Assembler assembler, BeanPlan plan) {
    this.assembler = assembler;
    this.plan = plan;
    if (plan.use().runs < Shortcuts.HOT) plan.use().runs++;
    stamp = assembler.shortcuts.stamp();
    isRepeat = plan.use().wiring instanceof Wired last && last.stamp() == stamp;
  }

  /** Tells whether the plan is run often, and has no recipe that serves such a request. */
  boolean wantsRecipe(boolean withArguments) {
    Recipe recipe = Shortcuts.recipe(plan, stamp);
    return plan.use().runs >= Shortcuts.HOT
        && (!Shortcuts.isSettled(plan, stamp)
            || (recipe != null && !withArguments && recipe.needsArguments()));
  }

  /** Returns what autowiring found last time, if that holds for a bean of this class. */
  @Nullable Wired recall(Class<?> type) {
    // A parent factory does not tell of its changes.
    known =
        isRepeat
                && assembler.settings.parent() == null
                && plan.use().wiring instanceof Wired last
                && last.holds(stamp, type)
            ? last
            : null;
    return known;
  }

  /**
   * Keeps what autowiring has found, and returns it. A plan's first run may well be its only one,
   * and gives null.
   */
  @Nullable Wired remember(
      Class<?> type, Inputs properties, List<MemberWiring.Injection> injections) {
    if (plan.use().runs <= 1) return null;
    if (known != null) return known;
    Wired found = Wired.of(stamp, type, properties, injections);
    if (!isRepeat || properties != Inputs.NONE || !injections.isEmpty()) plan.use().wiring = found;
    return found;
  }
}
