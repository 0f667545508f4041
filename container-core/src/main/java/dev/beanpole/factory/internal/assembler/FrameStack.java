package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.settings.NullBean;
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
final class FrameStack {
  /** From this many nested calls on, each makes sure that the stack has room to clean up in. */
  private static final int SHALLOW = 16;

  final Assembler assembler;
  private final Needs needs;
  private @Nullable Probes probes;
  private @Nullable Frame top;
  private int depth;

  /** The lowest frame of the innermost call. Those below it wait inside somebody's Java method. */
  private @Nullable Frame base;

  /** The exception last thrown from here, which already has its path. */
  private @Nullable BeansException reported;

  FrameStack(Assembler assembler) {
    this.assembler = assembler;
    this.needs = new Needs(this);
  }

  @Nullable Frame top() {
    return top;
  }

  boolean isIdle() {
    return top == null;
  }

  /** Returns how many calls on the thread's own stack are running frames. */
  int depth() {
    return depth;
  }

  Probes probes() {
    if (probes == null) probes = new Probes(this);
    return probes;
  }

  /** Runs a frame and all that it needs. On failure, nothing half-made is left behind. */
  Object run(Frame root) {
    Frame outer = top;
    Frame outerBase = base;
    if (outer != null) outer.repeatable = false;
    enter(root);
    depth++;
    try {
      while (top != outer) {
        try {
          if (depth > SHALLOW && top == root && !hasRoom()) throw StackFaults.tooDeep(root);
          step(requireNonNull(top));
        } catch (RuntimeException | Error e) {
          recover(e, root);
        }
      }
      return requireNonNull(root.result);
    } finally {
      depth--;
      unwind(outer, null);
      base = outerBase;
    }
  }

  /** Starts a frame that cannot be parked, since somebody waits for its end. */
  private void enter(Frame root) {
    root.outerBase = base;
    start(root, top);
    base = root;
  }

  /**
   * Goes on after a query that has given up, or a probe that has failed. Anything else ends the
   * call.
   */
  private void recover(Throwable thrown, Frame root) {
    if (thrown instanceof Probes.Deferred deferred) {
      enter(deferred.frame);
      return;
    }
    Frame frame = requireNonNull(top);
    Frame call = requireNonNull(base);
    Fault fault = StackFaults.of(thrown, frame);
    if (fault != null)
      reported =
          StackFaults.explain(assembler.diagnostics.redactor().mask(fault), frame, call, reported);
    BeansException failure =
        fault != null ? reported : thrown instanceof BeansException own ? own : null;
    if (failure != null && call.probe != null) unwind(call.below, failure);
    if (failure != null && call != root) return;
    // Asked for directly, a bean of an unknown scope is a fault of the program's set-up.
    if (failure != null
        && fault != null
        && fault.kind() == Fault.Kind.UNKNOWN_SCOPE
        && frame == root) throw new IllegalStateException(failure.getMessage(), failure);
    if (failure != null) throw failure;
    if (thrown instanceof Error error) throw error;
    throw (RuntimeException) thrown;
  }

  /** Fails the frames above one. */
  private void unwind(@Nullable Frame floor, @Nullable BeansException why) {
    BeansException last = reported;
    while (top != floor) {
      Frame frame = pop();
      if (frame.probe != null) endProbe(frame, why);
      fail(frame);
    }
    reported = last;
  }

  private void endProbe(Frame frame, @Nullable BeansException failure) {
    base = frame.outerBase;
    probes().end(frame, failure);
  }

  private static boolean hasRoom() {
    try {
      return descend(1200, 1, 2, 3) != 0;
    } catch (StackOverflowError e) {
      return false;
    }
  }

  /**
   * The arguments outlive the call, so that each level takes some stack even when it is compiled.
   */
  private static long descend(int levels, long a, long b, long c) {
    return levels == 0 ? 1 : (descend(levels - 1, b, c, a) * a * b * c) | 1;
  }

  /**
   * Makes the exception for a fault that happened off the stack, given the frames that it stands
   * for.
   */
  BeansException explain(Deque<Frame> frames, Fault fault) {
    Frame outer = top;
    for (Frame frame : frames) start(frame, top);
    top = outer;
    reported =
        StackFaults.explain(
            assembler.diagnostics.redactor().mask(fault),
            frames.getLast(),
            frames.getFirst(),
            null);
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
      if (frame.claim != null && !assembler.store.complete(frame.claim, frame.result))
        requireWanted(frame);
      pop();
      frame.endTiming();
      if (frame.probe != null) endProbe(frame, null);
    }
  }

  private static void requireWanted(Frame frame) {
    String doom = frame.claim == null ? null : frame.claim.doom();
    if (doom != null) throw StackFaults.abandoned(frame, doom);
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
   *
   * <p>For example, a takes b in its constructor, and b takes a in a setter:
   *
   * <pre>
   * stack [a, b]    b exists, and needs a, which does not
   * stack [a]       b is parked on a; a is given the unfinished b, and is made
   * stack [a, b]    b resumes, is given a, and ends; then a ends
   * </pre>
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
      assembler.store.link(frame.holder, requireNonNull(blocked.claim));
    } while (frame != weakest);
    return true;
  }

  /**
   * Breaks a cycle that leads through a bean's code, which cannot be parked. If a singleton on the
   * way exists, the bean that is not constructed yet gives up its claim, and is made further up the
   * stack. Its own frame then ends without effect. Returns false if that would not help.
   *
   * <pre>
   * stack [a, b]       a takes b in its constructor, and b's init method asks for a
   * stack [-, b, a]    a is given the unfinished b, as if b had been asked for first
   * </pre>
   */
  boolean yieldClaim(Frame blocked) {
    boolean helps = false;
    for (Frame frame = top; frame != blocked; frame = frame.below) {
      if (frame == null) return false;
      helps |= frame.claim != null && frame.canLend(true);
    }
    if (!helps || !(blocked instanceof BeanFrame bean && bean.isUntouched())) return false;
    assembler.store.release(List.of(requireNonNull(blocked.claim)));
    blocked.claim = null;
    blocked.result = NullBean.INSTANCE;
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
      frame.endTiming();
      if (frame.claim != null) assembler.disposals.abandon(frame.claim);
      else frame.discard();
    }
  }
}
