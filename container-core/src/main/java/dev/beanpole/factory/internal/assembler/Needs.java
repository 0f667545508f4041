package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.BeanNotOfRequiredTypeException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.CustomScope;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.factory.internal.store.Claim;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.factory.internal.store.StartThread;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Meets the top frame's current need: from the store, or by pushing the frame that will make the
 * bean. After that frame is done the same need is tried again, so each method here may return null
 * for "not yet".
 */
final class Needs {
  /** How far back each new prototype looks for itself. Longer cycles are caught less often. */
  private static final int NEAR = 32;

  private static final int FAR = 1024;

  private final FrameStack stack;
  private final Assembler assembler;

  Needs(FrameStack stack) {
    this.stack = stack;
    this.assembler = stack.assembler;
  }

  void meet(Frame frame, Need need) {
    try {
      if (need instanceof Need.Bean bean) {
        if (frame.neededName == null) frame.neededName = text(bean.name());
        meetBean(frame, frame.neededName, bean);
      } else {
        meetOther(frame, need);
      }
    } catch (Fault e) {
      throw frame instanceof RequestFrame ? e : e.about(need.site().source());
    } catch (BeansException e) {
      if (frame instanceof RequestFrame) throw e;
      throw StackFaults.inherited(frame.subject(), need, e);
    }
  }

  private void meetOther(Frame frame, Need need) {
    if (need instanceof Need.Inner inner) {
      meetInner(frame, inner);
    } else if (need instanceof Need.Computed computed) {
      frame.fill(computed.template().evaluate());
    } else if (need instanceof Need.Typed typed) {
      if (frame.neededName == null)
        frame.neededName = assembler.queries.candidates().single(typed.type());
      meetBean(frame, frame.neededName, Need.Bean.named(frame.neededName, need.site()));
    } else {
      String name = text(((Need.Name) need).name());
      if (!assembler.oracle.contains(name)) throw assembler.unknown(name, need.site().source());
      frame.fill(name);
    }
  }

  private static String text(Object name) {
    return name instanceof String plain
        ? plain
        : String.valueOf(((Expressions.Template) name).evaluate());
  }

  private void meetBean(Frame frame, String name, Need.Bean need) {
    String canonical = assembler.definitions.canonical(name);
    if (frame.fetched == null)
      frame.fetched =
          need.inParent()
              ? fromParent(name, canonical, null, true)
              : fetch(frame, name, canonical, need.arguments());
    Object bean = frame.fetched;
    if (bean instanceof FactoryBeanAdapter adapter)
      bean = frame.wantsFactory() ? adapter.factory : product(frame, adapter, canonical);
    else if (bean != null
        && bean != NullBean.INSTANCE
        && frame.wantsFactory()
        && assembler.plugins.factoryInterface(bean.getClass()) == null)
      throw assembler.notAFactory(canonical, bean);
    if (bean == null) return;
    // It was chosen before it was made, and so before it got a proxy.
    if (need.wiredAs() != null
        && !need.wiredAs().isInterface()
        && bean instanceof Proxy
        && !need.wiredAs().isInstance(bean))
      throw new BeanNotOfRequiredTypeException(name, need.wiredAs(), bean.getClass());
    if (!need.inParent()) hold(frame, canonical);
    frame.fill(bean);
  }

  /** Records that the frame's bean holds the one that it has fetched. */
  private void hold(Frame frame, String name) {
    String dependent = frame.dependent();
    if (dependent == null
        || (frame.holder == null
            && frame instanceof BeanFrame made
            && made.rerun != null
            && made.rerun.isRepeat)) return;
    if (frame.holder == null) assembler.disposals.addDependent(name, dependent);
    else if (!assembler.disposals.addDependent(
        name, dependent, requireNonNull(frame.fetched), frame.asked))
      throw StackFaults.abandoned(
          frame, "a bean that it needs was replaced or destroyed meanwhile");
  }

  private @Nullable Object fetch(
      Frame frame, String name, String canonical, @Nullable Object @Nullable [] arguments) {
    if (frame.child != null) return fromChild(frame, frame.child);
    frame.asked = assembler.store.now();
    Object shared = assembler.store.get(canonical);
    if (shared != null) return shared;
    Entry entry = assembler.definitions.entry(canonical);
    if (entry == null) return fromParent(name, canonical, arguments, false);
    BeanPlan plan = assembler.planner.cached(entry);
    try {
      AbstractBeanDefinition definition =
          plan != null ? plan.definition() : assembler.definitions.merged(entry);
      if (definition.isAbstract())
        throw new Fault(
            Fault.Kind.ABSTRACT, BeanFaults.abstractBean(canonical, definition.getSource()), null);
      if (definition.isSingleton()) return singleton(frame, canonical, entry, null, arguments);
      if (plan == null) plan = assembler.planner.plan(entry);
    } catch (Fault e) {
      throw e.inDependency();
    }
    String scope = requireNonNull(plan.definition().getScope());
    BeanFrame made = new BeanFrame(assembler, plan, canonical, scope);
    made.givenArguments = arguments;
    if (!scope.equals(BeanDefinition.SCOPE_PROTOTYPE)) return scoped(frame, made);
    startChild(frame, made);
    return null;
  }

  private Object fromParent(
      String name, String canonical, @Nullable Object @Nullable [] arguments, boolean demanded) {
    Parent parent = assembler.settings.parent();
    if (parent == null && demanded)
      throw Fault.of(
          "no-parent",
          "the reference to "
              + assembler.diagnostics.origins().show(name)
              + " is to the parent factory, and there is none",
          null);
    if (parent == null || !parent.contains(canonical)) throw assembler.unknown(name, null);
    return parent.bean(Definitions.wantsFactory(name) ? "&" + canonical : canonical, arguments);
  }

  private Object scoped(Frame frame, BeanFrame made) {
    CustomScope scope = assembler.scope(made.scope, made.plan);
    requireNoRepeat(frame, made);
    try {
      return assembler.plugins.stored(
          scope.get(made.name(), () -> FactoryBeanAdapter.unwrap(stack.run(made))));
    } catch (IllegalStateException e) {
      throw new Fault(
              Fault.Kind.SCOPE_INACTIVE,
              "scope-inactive",
              made.subject() + ": the scope '" + made.scope + "' is not active on this thread",
              made.source(),
              e)
          .inDependency();
    }
  }

  private void meetInner(Frame frame, Need.Inner inner) {
    if (frame.fetched == null && frame.child == null) {
      BeanPlan plan;
      try {
        plan = assembler.planner.plan(inner);
      } catch (Fault e) {
        throw e.inDependency();
      }
      String outer =
          frame instanceof BeanFrame owner ? owner.scope : BeanDefinition.SCOPE_PROTOTYPE;
      String scope =
          plan.definition().isSingleton() ? outer : requireNonNull(plan.definition().getScope());
      BeanFrame made =
          new BeanFrame(
              assembler,
              plan,
              scope.equals(BeanDefinition.SCOPE_SINGLETON)
                  ? assembler.uniqueInnerName(plan.name())
                  : plan.name(),
              scope);
      made.container = frame.dependent();
      frame.asked = assembler.store.now();
      frame.neededName = scope.equals(BeanDefinition.SCOPE_SINGLETON) ? made.name() : null;
      startChild(frame, made);
      return;
    }
    if (frame.fetched == null) frame.fetched = fromChild(frame, requireNonNull(frame.child));
    Object bean =
        frame.fetched instanceof FactoryBeanAdapter adapter
            ? product(frame, adapter, requireNonNull(inner.plan().get()).name())
            : frame.fetched;
    if (bean == null) return;
    if (frame.neededName != null) hold(frame, frame.neededName);
    frame.fill(bean);
  }

  private void startChild(Frame frame, Frame child) {
    if (child instanceof BeanFrame made) requireNoRepeat(frame, made);
    frame.child = child;
    stack.start(child, frame);
  }

  /** With no singleton between them, a bean that needs a new one of itself would never end. */
  private static void requireNoRepeat(Frame frame, BeanFrame made) {
    int steps = frame.unshared % FAR == FAR - 1 ? frame.unshared : NEAR;
    for (Frame above = frame;
        above != null && above.claim == null && steps-- >= 0;
        above = above.requester) {
      if (above instanceof BeanFrame same && same.plan.written() == made.plan.written())
        throw StackFaults.cycle(same, frame, false, "each needs a new instance of the next");
    }
  }

  /**
   * Takes the result of a frame made for this need alone, or its unfinished bean if it is parked.
   */
  private @Nullable Object fromChild(Frame frame, Frame child) {
    if (child.failed)
      throw Fault.of(
          "abandoned",
          child.subject() + " was abandoned, since a bean that it needs failed",
          child.source());
    if (!child.canLend(frame.wantsFactory())) {
      stack.push(child);
      return null;
    }
    frame.child = null;
    return child.lend();
  }

  private @Nullable Object product(Frame frame, FactoryBeanAdapter adapter, String name) {
    if (frame.child != null) return fromChild(frame, frame.child);
    String key = adapter.productKey;
    if (key != null && adapter.isSingleton())
      return singleton(frame, key, null, new ProductFrame(assembler, adapter, name), null);
    startChild(frame, new ProductFrame(assembler, adapter, name));
    return null;
  }

  /** Gets a singleton, which either the entry defines or the product frame makes. */
  private @Nullable Object singleton(
      Frame frame,
      String key,
      @Nullable Entry entry,
      @Nullable ProductFrame product,
      @Nullable Object @Nullable [] arguments) {
    Claim gaveUpOn = null;
    while (true) {
      SingletonStore.Answer answer =
          assembler.store.request(key, frame.holder, frame.wantsFactory(), gaveUpOn);
      SingletonStore.Status status = answer.status();
      if (status == SingletonStore.Status.READY) return answer.value();
      if (status == SingletonStore.Status.REFUSED) throw StackFaults.refused(key);
      Claim claim = answer.claim();
      if (status == SingletonStore.Status.CLAIMED && !isCurrent(entry, product)) {
        assembler.store.release(List.of(claim));
        frame.fetched = null;
        return null;
      }
      if (status == SingletonStore.Status.CLAIMED) {
        Frame made = product != null ? product : planned(claim, requireNonNull(entry), arguments);
        made.claim = claim;
        stack.start(made, frame);
        return null;
      }
      Frame work = (Frame) claim.work;
      if (status == SingletonStore.Status.BORROWED) return requireNonNull(work).lend();
      if (status == SingletonStore.Status.OWN && work != null) return own(frame, work);
      if (status != SingletonStore.Status.CONTESTED) throw StackFaults.sharedCycle(key, frame);
      // Another thread waits for one of ours, so ours has to come into being first.
      Frame blocked = work;
      while (blocked != null && blocked.parkedOn != null && !blocked.parkedOn.canLend(true))
        blocked = blocked.parkedOn;
      if (work != null && blocked != null && blocked.parkedOn != null) stack.push(work);
      else if (blocked == null || !unblock(blocked)) gaveUpOn = claim;
      if (gaveUpOn != claim) return null;
    }
  }

  /**
   * What was looked up before the claim may have been replaced. From now on, that dooms the claim.
   */
  private boolean isCurrent(@Nullable Entry entry, @Nullable ProductFrame product) {
    return product != null
        ? product.isCurrent()
        : assembler.definitions.entry(requireNonNull(entry).name) == entry;
  }

  private BeanFrame planned(Claim claim, Entry entry, @Nullable Object @Nullable [] arguments) {
    try {
      BeanFrame made =
          new BeanFrame(
              assembler, assembler.planner.plan(entry), entry.name, BeanDefinition.SCOPE_SINGLETON);
      made.givenArguments = arguments;
      return made;
    } catch (Throwable e) {
      assembler.disposals.abandon(claim);
      throw e;
    }
  }

  /** A worker of a parallel start may have entered a cycle where a serial start would not have. */
  private boolean unblock(Frame blocked) {
    return stack.parkUntil(blocked)
        || (Thread.currentThread() instanceof StartThread && stack.yieldClaim(blocked));
  }

  /** Deals with a singleton that this thread is already making. */
  private @Nullable Object own(Frame frame, Frame work) {
    if (!work.canLend(frame.wantsFactory())) {
      if (work.parkedOn != null) {
        stack.push(work);
        return null;
      }
      if (unblock(work)) return null;
      // The last resort for a factory bean is to ask it for its product before it is set up.
      if (!work.canLend(true))
        throw StackFaults.cycle(
            work,
            frame,
            true,
            assembler.settings.allowCycles()
                ? "none can be made before the next"
                : "cycles are switched off");
    }
    assembler.store.link(frame.holder, requireNonNull(work.claim));
    return work.lend();
  }
}
