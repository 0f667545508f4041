package dev.beanpole.factory.internal.assembler;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Call;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Planner;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Diagnostics;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Plugins;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.CustomScope;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.store.Disposals;
import dev.beanpole.factory.internal.store.SingletonStore;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs plans. Each thread that asks for a bean works on a {@link FrameStack} of its own. */
public final class Assembler implements BeanLookup {
  final Settings settings;
  final Plugins plugins;
  final Diagnostics diagnostics;
  final Definitions definitions;
  final SingletonStore store;
  final Disposals disposals;
  final BeanFaults faults;
  final TypeOracle oracle;
  final TypeQueries queries;
  final Planner planner;
  final Shortcuts shortcuts;

  /**
   * How many instance suppliers are running. What one of them fetches is a dependency of its bean.
   */
  final AtomicInteger suppliers = new AtomicInteger();

  private final SimpleAliasRegistry aliases;
  private final Class<?> factoryBeanType;

  // Null unless the thread is inside this assembler, so it keeps nothing alive.
  @SuppressWarnings({"ThreadLocalUsage", "ThreadLocalSetNull"})
  private final ThreadLocal<@Nullable FrameStack> stacks = new ThreadLocal<>();

  private final Set<String> innerNames = ConcurrentHashMap.newKeySet();
  private final AtomicInteger innerCount = new AtomicInteger();

  public Assembler(
      Settings settings,
      SimpleAliasRegistry aliases,
      Definitions definitions,
      SingletonStore store,
      Disposals disposals,
      BeanFaults faults,
      TypeOracle oracle,
      TypeQueries queries,
      Planner planner,
      Class<?> factoryBeanType) {
    this.settings = settings;
    this.plugins = settings.plugins();
    this.diagnostics = settings.diagnostics();
    this.aliases = aliases;
    this.definitions = definitions;
    this.store = store;
    this.disposals = disposals;
    this.faults = faults;
    this.oracle = oracle;
    this.queries = queries;
    this.planner = planner;
    this.factoryBeanType = factoryBeanType;
    this.shortcuts = new Shortcuts(this);
  }

  @Override
  public Object bean(String name) {
    Object shared = store.get(name);
    if (aliases.isAlias(name) || suppliers.get() != 0) return bean(name, null);
    if (shared != null && !(shared instanceof FactoryBeanAdapter)) return shared;
    Object made = shortcuts.make(name, shared, null);
    return made != null ? made : bean(name, null);
  }

  /** Returns the one local bean of a type, or null if there is none. */
  public @Nullable Object bean(Class<?> type) {
    Object known = shortcuts.singleton(type);
    return known != null && suppliers.get() == 0 ? known : seek(type);
  }

  private @Nullable Object seek(Class<?> type) {
    int stamp = shortcuts.stamp();
    String name = queries.candidates().unique(type);
    if (name == null) return null;
    Object bean = bean(name);
    if (store.get(name) == bean && queries.isSettled(type)) shortcuts.keep(type, bean, stamp);
    return bean;
  }

  @Override
  public @Nullable Object published(String name) {
    return published(name, aliases.canonicalName(name));
  }

  private @Nullable Object published(String name, String canonical) {
    Object shared = Definitions.wantsFactory(name) ? null : store.get(canonical);
    if (!(shared instanceof FactoryBeanAdapter adapter)) return shared;
    return adapter.productKey != null && adapter.isSingleton()
        ? store.get(adapter.productKey)
        : null;
  }

  @Override
  public Object bean(String name, @Nullable Object @Nullable [] arguments) {
    String canonical = aliases.canonicalName(name);
    String supplied = beingSupplied();
    Object bean =
        supplied == null ? shortcuts.make(canonical, store.get(canonical), arguments) : null;
    if (bean == null && supplied == null) bean = published(name, canonical);
    if (bean != null) return bean;
    return run(
        new RequestFrame(
            Inputs.of(new Need.Bean(name, false, null, arguments, Site.CALL)), supplied, settings));
  }

  /** Returns the bean whose supplier is the caller, or null. */
  private @Nullable String beingSupplied() {
    return suppliers.get() != 0 && top() instanceof BeanFrame frame && frame.isInSupplier()
        ? frame.dependent()
        : null;
  }

  @Override
  public @Nullable Object wire(@Nullable Wiring wiring, @Nullable String requester) {
    Inputs inputs = planner.inputs("a provider", 1).addWiring(wiring, Site.CALL).build();
    return NullBean.unwrap(
        run(new RequestFrame(inputs, requester != null ? requester : beingSupplied(), settings)));
  }

  /** Returns this thread's stack, or one that is not kept. */
  FrameStack stack() {
    FrameStack stack = stacks.get();
    return stack != null ? stack : new FrameStack(this);
  }

  Object run(Frame frame) {
    FrameStack stack = enter();
    try {
      return stack.run(frame);
    } finally {
      leave(stack);
    }
  }

  private FrameStack enter() {
    FrameStack stack = stacks.get();
    if (stack == null) {
      stack = new FrameStack(this);
      stacks.set(stack);
    }
    return stack;
  }

  private void leave(FrameStack stack) {
    if (stack.isIdle()) stacks.set(null);
  }

  @Override
  public boolean isMakingAnything() {
    return top() != null;
  }

  private @Nullable Frame top() {
    FrameStack stack = stacks.get();

    return stack == null ? null : stack.top();
  }

  @Override
  public @Nullable Object contextual(String key) {
    CustomScope scope = top() instanceof BeanFrame frame ? settings.scope(frame.scope) : null;
    return scope == null ? null : scope.contextual(key);
  }

  @Override
  public @Nullable Site askedAt() {
    Frame top = top();
    if (top == null) return null;
    // The answer differs from one bean to the next, and a recipe has no frames to tell it.
    top.repeatable = false;
    return top.requestedBy == null ? null : top.requestedBy.site();
  }

  @Nullable String beanInTheMaking() {
    Frame top = top();
    return top == null ? null : top.dependent();
  }

  /** Tells whether this call to a method is the one that the bean being made is waiting for. */
  boolean entersFactoryMethod(Object target, Method method) {
    return top() instanceof BeanFrame frame && frame.enters(target, method);
  }

  @Override
  public BeansException unknown(String name, @Nullable Object source) {
    return Exceptions.noSuchBean(
        settings.diagnostics().origins().isExternal(name) ? null : name,
        faults.unknownBean(name, store.names(), source));
  }

  BeansException notAFactory(String name, Object bean) {
    return Exceptions.notAFactory(name, factoryBeanType, bean);
  }

  /**
   * Picks the constructor or factory method for some values, which are given if a caller has passed
   * them.
   */
  Call choose(BeanPlan plan, @Nullable Object factory, @Nullable Object[] values, boolean given) {
    return planner
        .instantiations()
        .choose(
            plan,
            factory == null ? null : factory.getClass(),
            values,
            given,
            settings.conversions());
  }

  CustomScope scope(String name, BeanPlan plan) {
    CustomScope scope = settings.scope(name);
    if (scope != null) return scope;
    List<String> known = new ArrayList<>(settings.scopeNames());
    Collections.addAll(known, BeanDefinition.SCOPE_SINGLETON, BeanDefinition.SCOPE_PROTOTYPE);
    Problem problem = faults.unknownScope(name, plan.subject(), known, plan.source());
    throw new Fault(Fault.Kind.UNKNOWN_SCOPE, problem, null).inDependency();
  }

  /** Inner beans share the graph of dependencies with the others, so their names must not clash. */
  String uniqueInnerName(String name) {
    return innerNames.add(name) && !oracle.isLocal(name) && !aliases.isAlias(name)
        ? name
        : name + "#" + innerCount.incrementAndGet();
  }

  /**
   * Returns a factory bean, constructed or also set up, for a query to ask; or null if that is not
   * possible.
   */
  public @Nullable Object probe(Entry entry, boolean setUp) {
    if (!setUp) {
      Object spare = entry.spare(store.now());
      if (spare != null) return spare;
      AbstractBeanDefinition definition = definitions.merged(entry);
      if (definition.getFactoryMethodName() != null || definition.getDependsOn() != null)
        return null;
    }
    FrameStack stack = enter();
    try {
      return stack.probes().probe(new Probes.Wish(entry, setUp));
    } finally {
      leave(stack);
    }
  }

  public void plugIn(Plugin plugin, Object factory) {
    plugin.plugInto(factory);
  }
}
