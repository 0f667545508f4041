package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.store.Claim;
import dev.beanpole.lifecycle.StartupStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work on the assembler's stack. It states what it needs, the assembler fills the
 * slots, and it then advances to its next needs or to its result.
 */
abstract class Frame {
  static final Object[] NO_SLOTS = {};

  /** The frame that asked for this one, and where. These make the path in an error. */
  @Nullable Frame requester;

  @Nullable Need requestedBy;

  /** The claim, if this makes a singleton. */
  @Nullable Claim claim;

  /** The claim of the nearest singleton, which ends up holding whatever this frame is given. */
  @Nullable Claim holder;

  /** How many frames there are between the nearest singleton and this one. */
  int unshared;

  /** The next frame down the stack, while this one is on it. */
  @Nullable Frame below;

  /** The frame whose bean this one waits for, while it is off the stack. */
  @Nullable Frame parkedOn;

  List<Frame> parked = List.of();

  Inputs inputs = Inputs.NONE;
  @Nullable Object[] slots = NO_SLOTS;
  int filled;

  // Progress on the current need: a frame made for it alone, and the object fetched for it.
  @Nullable Frame child;
  @Nullable Object fetched;
  @Nullable String neededName;

  /** The store's moment at which the current need was asked for. */
  long asked;

  /** Set on a frame that makes a factory bean for the sake of its type. */
  Probes.@Nullable Probe probe;

  /** For the lowest frame of a call, that of the call round it. */
  @Nullable Frame outerBase;

  /** The bean, or the adapter of a factory bean, once the frame's own work is done. */
  @Nullable Object result;

  boolean failed;

  /** Whether a shortcut could do this frame's work, as far as is known. */
  boolean repeatable;

  /** The step that times this frame, if steps are recorded. */
  @Nullable StartupStep timing;

  /** Does the work that the filled slots allow, up to the next {@link #require} or the result. */
  abstract void advance();

  abstract @Nullable String name();

  /** Returns the name under which dependencies are recorded, or null if they are not. */
  @Nullable String dependent() {
    return name();
  }

  /** Returns what messages call this frame, or null to leave it out of a path. */
  abstract @Nullable String subject();

  abstract @Nullable Object source();

  /** Tells whether the unfinished bean exists and may be given to the rest of a cycle. */
  boolean canLend(boolean wantsFactory) {
    return result != null;
  }

  Object lend() {
    return requireNonNull(result);
  }

  /** Destroys what this frame has made, after a failure. */
  void discard() {}

  final void require(Inputs next) {
    inputs = next;
    slots =
        next == Inputs.NONE || next.needs().isEmpty() ? NO_SLOTS : new Object[next.needs().size()];
    filled = 0;
  }

  /** Returns the need that is being met, or null if there is none. */
  final @Nullable Need need() {
    return filled < slots.length ? inputs.needs().get(filled) : null;
  }

  final void fill(@Nullable Object value) {
    slots[filled++] = NullBean.unwrap(value);
    fetched = null;
    neededName = null;
  }

  final boolean wantsFactory() {
    return neededName != null && Definitions.wantsFactory(neededName);
  }

  final void endTiming() {
    if (timing != null) timing.end();
    timing = null;
  }
}
