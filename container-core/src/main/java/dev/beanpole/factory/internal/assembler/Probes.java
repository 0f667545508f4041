package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.registry.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes factory beans so that a query can ask them for their types, on one thread's stack.
 *
 * <p>An autowired factory bean queries in turn, so 600 of them would nest 600 calls. Past a few
 * levels, a query therefore gives up with {@link Deferred}. The stack makes that factory bean on
 * its own stack, notes the outcome on the frame that asked, and has it plan again.
 */
final class Probes {
  private static final int DEEPEST = 8;

  /** What is wanted of a factory bean: to be constructed, or to be set up as well. */
  record Wish(Entry entry, boolean setUp) {}

  /**
   * A wish that is being met.
   *
   * @param waiting the frame that gets the outcome, if its query has given up
   */
  record Probe(Wish wish, long moment, @Nullable BeanFrame waiting) {}

  /** Is an error, so that it passes the handlers between a query and its frame. */
  static final class Deferred extends Error {
    private static final long serialVersionUID = 1L;
    final transient Frame frame;

    Deferred(Frame frame) {
      super(null, null, false, false);
      this.frame = frame;
    }
  }

  private final FrameStack stack;
  private final Assembler assembler;
  private final Set<Entry> constructing = new HashSet<>();

  // Without these, a chain of n failing factory beans would be tried 2^n times.
  private final Map<Wish, BeansException> failed = new HashMap<>();

  Probes(FrameStack stack) {
    this.stack = stack;
    this.assembler = stack.assembler;
  }

  /** Returns the factory bean, or null if it cannot be had in that state. */
  @Nullable Object probe(Wish wish) {
    if (constructing.contains(wish.entry)) return null;
    BeanFrame planning =
        (stack.depth() >= DEEPEST && stack.top() instanceof BeanFrame top && top.isPlanning())
            ? top
            : null;
    Object known =
        (planning != null && planning.probed.containsKey(wish))
            ? planning.probed.get(wish)
            : failed.get(wish);
    if (known instanceof BeansException failure) throw failure;
    if (known != null) return known;
    Frame frame = wish.setUp ? whole(wish.entry) : bare(wish.entry);
    frame.probe = new Probe(wish, assembler.store.now(), planning);
    if (!wish.setUp) constructing.add(wish.entry);
    if (planning != null) throw new Deferred(frame);
    return assembler.run(frame);
  }

  private Frame whole(Entry entry) {
    return new RequestFrame(
        Inputs.of(Need.Bean.named("&" + entry.name, Site.CALL)), null, assembler.settings);
  }

  private Frame bare(Entry entry) {
    BeanPlan plan = assembler.planner.plan(entry);
    BeanFrame frame =
        new BeanFrame(
            assembler,
            plan,
            entry.name,
            plan.definition().isSingleton()
                ? BeanDefinition.SCOPE_SINGLETON
                : BeanDefinition.SCOPE_PROTOTYPE);
    frame.between(BeanFrame.Stage.CHOOSE, BeanFrame.Stage.CONSTRUCT, null);
    if (plan.definition().getInstanceSupplier() == null) frame.require(plan.argumentValues());
    return frame;
  }

  /** Takes the outcome of a probe's frame: its result, or else its failure. */
  void end(Frame frame, @Nullable BeansException failure) {
    Probe probe = requireNonNull(frame.probe);
    if (!probe.wish.setUp) constructing.remove(probe.wish.entry);
    Object outcome = failure != null ? failure : frame.result;
    if (failure != null && !failure.contains(BeanCurrentlyInCreationException.class))
      failed.put(probe.wish, failure);
    if (frame instanceof BeanFrame bare && frame.result != null)
      probe.wish.entry.keepSpare(frame.result, bare.holdsBeans() ? probe.moment : -1);
    if (probe.waiting == null || outcome == null) return;
    if (probe.waiting.probed.isEmpty()) probe.waiting.probed = new HashMap<>();
    probe.waiting.probed.put(probe.wish, outcome);
  }
}
