package dev.beanpole.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeansException;
import dev.beanpole.internal.plan.Need;
import dev.beanpole.internal.report.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's stack of beans under construction. It is the path in errors, and the reason why a
 * long chain of beans cannot overflow the thread's own stack. A bean's code that calls {@code
 * getBean} continues on the same stack.
 */
final class Assembly {
  final Engine engine;
  private final Needs needs;
  private @Nullable Frame top;

  /** The lowest frame of the innermost call. Those below it wait inside somebody's Java method. */
  private @Nullable Frame base;

  /** The exception last thrown from here, which already has its path. */
  private @Nullable BeansException reported;

  Assembly(Engine engine) {
    this.engine = engine;
    this.needs = new Needs(this);
  }

  @Nullable Frame top() {
    return top;
  }

  boolean isIdle() {
    return top == null;
  }

  /** Runs a frame and all that it needs. On failure, nothing half-made is left behind. */
  Object run(Frame root) {
    Frame outer = top;
    Frame outerBase = base;
    if (outer instanceof BeanFrame caller) caller.repeatable = false;
    start(root, outer);
    base = root;
    try {
      while (top != outer) step(requireNonNull(top));
      return requireNonNull(root.result);
    } catch (Fault fault) {
      reported = Failures.explain(fault, requireNonNull(top), root, reported);
      // Asked for directly, a bean of an unknown scope is a fault of the program's set-up.
      if (fault.kind() == Fault.Kind.UNKNOWN_SCOPE && top == root)
        throw new IllegalStateException(reported.getMessage(), reported);
      throw reported;
    } finally {
      BeansException failure = reported;
      while (top != outer) fail(pop());
      reported = failure;
      base = outerBase;
    }
  }

  /**
   * Makes the exception for a fault that happened off the stack, given the frames that it stands
   * for.
   */
  BeansException explain(Deque<Frame> frames, Fault fault) {
    Frame outer = top;
    for (Frame frame : frames) start(frame, top);
    top = outer;
    reported = Failures.explain(fault, frames.getLast(), frames.getFirst(), null);
    return reported;
  }

  private void step(Frame frame) {
    Need need = frame.result == null ? frame.need() : null;
    if (need != null) {
      needs.meet(frame, need);
    } else if (frame.result == null) {
      requireWanted(frame);
      frame.advance();
    } else if (!resumeParked(frame)) {
      if (frame.claim != null && !engine.store.complete(frame.claim, frame.result))
        requireWanted(frame);
      pop();
    }
  }

  private static void requireWanted(Frame frame) {
    String doom = frame.claim == null ? null : frame.claim.doom();
    if (doom != null) throw Failures.abandoned(frame, doom);
  }

  /** Starts a new frame on behalf of another. */
  void start(Frame frame, @Nullable Frame requester) {
    frame.requester = requester;
    frame.requestedBy = requester == null ? null : requester.need();
    frame.holder = frame.claim != null || requester == null ? frame.claim : requester.holder;
    frame.unshared = frame.claim != null || requester == null ? 0 : requester.unshared + 1;
    if (frame.claim != null) frame.claim.work = frame;
    push(frame);
  }

  /** Puts a new or a parked frame on the stack. */
  void push(Frame frame) {
    frame.parkedOn = null;
    frame.below = top;
    top = frame;
  }

  private Frame pop() {
    Frame frame = requireNonNull(top);
    top = frame.below;
    frame.below = null;
    return frame;
  }

  /**
   * Breaks a cycle that has come back to a bean that does not exist yet. Some bean on the way may
   * exist already, and lack only a property. Its frame is set aside with all above it, so that the
   * frame below gets it unfinished and the blocked bean can be made. Returns false if none does.
   */
  boolean parkUntil(Frame blocked) {
    Frame weakest = top;
    while (weakest != null && weakest != blocked && weakest != base && !canSetAside(weakest))
      weakest = weakest.below;
    if (weakest == null || weakest == blocked || weakest == base) return false;
    if (blocked.parked.isEmpty()) blocked.parked = new ArrayList<>();
    Frame frame;
    do {
      frame = pop();
      frame.parkedOn = blocked;
      blocked.parked.add(frame);
      engine.store.link(frame.holder, requireNonNull(blocked.claim));
    } while (frame != weakest);
    return true;
  }

  private static boolean canSetAside(Frame frame) {
    return frame.canLend(requireNonNull(frame.below).wantsFactory());
  }

  /** Resumes a frame that waited for this one, lowest first. Returns false if none is left. */
  private boolean resumeParked(Frame frame) {
    while (!frame.parked.isEmpty()) {
      Frame waiting = frame.parked.remove(frame.parked.size() - 1);
      if (waiting.parkedOn == frame) {
        push(waiting);
        return true;
      }
    }
    return false;
  }

  private void fail(Frame failed) {
    Deque<Frame> todo = new ArrayDeque<>(List.of(failed));
    while (!todo.isEmpty()) {
      Frame frame = todo.remove();
      for (Frame waiting : frame.parked) {
        if (waiting.parkedOn != frame) continue;
        waiting.parkedOn = null;
        todo.add(waiting);
      }
      frame.failed = true;
      if (frame.claim != null) engine.disposals.abandon(frame.claim);
      else frame.discard();
    }
  }
}
