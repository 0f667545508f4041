package dev.beanpole.factory.internal.assembler;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Instantiations;
import dev.beanpole.factory.internal.plan.MemberWiring;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Planner;
import dev.beanpole.factory.internal.plan.PropertyWiring;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.CustomScope;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.factory.internal.store.Disposals;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts of one factory, and the operations that span several of them. */
public final class Engine implements TypeOracle.Factories {
  private static volatile @Nullable Function<Object, @Nullable Engine> access;

  public final Settings settings;
  public final Definitions definitions;
  public final SingletonStore store;
  public final Disposals disposals;
  public final BeanFaults faults;
  public final TypeOracle oracle;
  public final TypeQueries queries;

  public final Planner planner;
  public final Instantiations instantiations;

  final Shortcuts shortcuts;

  /**
   * How many instance suppliers are running. What one of them fetches is a dependency of its bean.
   */
  final AtomicInteger suppliers = new AtomicInteger();

  private final SimpleAliasRegistry aliases;
  private final Class<?> factoryBeanType;

  // Null unless the thread is inside this engine, so it keeps nothing alive.
  @SuppressWarnings({"ThreadLocalUsage", "ThreadLocalSetNull"})
  private final ThreadLocal<@Nullable FrameStack> stacks = new ThreadLocal<>();

  private final Set<String> innerNames = ConcurrentHashMap.newKeySet();
  private final AtomicInteger innerCount = new AtomicInteger();

  public Engine(
      Settings settings,
      SimpleAliasRegistry aliases,
      SingletonStore store,
      Disposals disposals,
      Class<?> factoryBeanType) {
    this.settings = settings;
    this.aliases = aliases;
    this.store = store;
    this.disposals = disposals;
    this.factoryBeanType = factoryBeanType;
    this.definitions = new Definitions(settings, aliases);
    this.faults = new BeanFaults(settings, definitions);
    this.oracle = new TypeOracle(settings, definitions, store, faults, this);
    this.queries = new TypeQueries(settings, definitions, store, oracle);

    this.planner = new Planner(settings, definitions, faults);
    this.instantiations = new Instantiations(settings, faults, queries, oracle);
    this.shortcuts = new Shortcuts(this);
    store.setListener(queries);
    settings.definitions = definitions;
  }

  public PropertyWiring propertyWiring() {
    return new PropertyWiring(settings, planner, queries.candidates(), oracle, definitions);
  }

  public MemberWiring memberWiring() {
    return new MemberWiring(settings, planner, queries.candidates());
  }

  /** Called by the public factory, so that our other packages can reach its engine. */
  public static void installAccess(Function<Object, @Nullable Engine> installed) {
    access = installed;
  }

  /** Returns the engine behind a factory, or null if the factory is somebody else's. */
  public static @Nullable Engine find(Object factory) {
    Function<Object, @Nullable Engine> installed = access;
    return installed == null ? null : installed.apply(factory);
  }

  public static Engine of(Object factory) {
    Engine engine = find(factory);
    if (engine == null)
      throw new IllegalArgumentException(
          "a DefaultListableBeanFactory is needed, not a " + factory.getClass().getName());
    return engine;
  }

  public Object bean(String name) {
    Object shared = store.get(name);
    if (shared != null
        && !(shared instanceof FactoryBeanAdapter)
        && !aliases.isAlias(name)
        && suppliers.get() == 0) return shared;
    return bean(name, null);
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

  /** Returns a singleton, or a factory bean's one product, if it is finished. */
  @Nullable Object published(String name) {
    return published(name, aliases.canonicalName(name));
  }

  private @Nullable Object published(String name, String canonical) {
    Object shared = Definitions.wantsFactory(name) ? null : store.get(canonical);
    if (!(shared instanceof FactoryBeanAdapter adapter)) return shared;
    return adapter.productKey != null && adapter.isSingleton()
        ? store.get(adapter.productKey)
        : null;
  }

  /** Returns the bean. The arguments replace the definition's if a new one is made. */
  public Object bean(String name, @Nullable Object @Nullable [] arguments) {
    String canonical = aliases.canonicalName(name);
    String supplied = beingSupplied();
    Object bean = arguments == null && supplied == null ? shortcuts.prototype(canonical) : null;
    if (bean == null && supplied == null) bean = published(name, canonical);
    if (bean != null) return bean;
    return run(
        new RequestFrame(
            Inputs.of(new Need.Bean(name, false, false, arguments, Site.CALL)),
            supplied,
            settings));
  }

  /** Returns the bean whose supplier is the caller, or null. */
  private @Nullable String beingSupplied() {
    return suppliers.get() != 0 && top() instanceof BeanFrame frame && frame.isInSupplier()
        ? frame.dependent()
        : null;
  }

  /** Makes what a wiring stands for, and records the requester as depending on it. */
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

  /** Tells whether the current thread is in the middle of making a bean. */
  @Override
  public boolean isMakingAnything() {
    return top() != null;
  }

  private @Nullable Frame top() {
    FrameStack stack = stacks.get();

    return stack == null ? null : stack.top();
  }

  @Nullable String beanInTheMaking() {
    Frame top = top();
    return top == null ? null : top.dependent();
  }

  /** Tells whether this call to a method is the one that the bean being made is waiting for. */
  boolean entersFactoryMethod(Object target, Method method) {
    return top() instanceof BeanFrame frame && frame.enters(target, method);
  }

  /** Returns the entry that a singleton was made from, or null. */
  public @Nullable Entry declarationOf(Object bean) {
    for (Entry entry : definitions.all()) {
      if (store.get(entry.name) == bean) return entry;
    }
    return null;
  }

  /** Adds a processor to the factory, and plugs it in if it is a plug-in. */
  public void addProcessor(BeanPostProcessor processor, Object factory) {
    if (processor instanceof Plugin plugin && !settings.processors.all.contains(plugin))
      plugin.plugInto(factory);
    settings.addProcessor(processor);
  }

  /** An alias can name a parent, or hide a bean. */
  public void aliasChanged(String alias) {
    settings.planRevision.incrementAndGet();
    if (oracle.isLocal(alias)) settings.changed();
    else queries.forgetAnswers();
  }

  public boolean contains(String name) {
    String canonical = definitions.canonical(name);
    Parent parent = settings.parent;
    if (!oracle.isLocal(canonical))
      return parent != null
          && parent.contains(Definitions.wantsFactory(name) ? "&" + canonical : canonical);
    return !Definitions.wantsFactory(name) || isFactoryBean(canonical);
  }

  public boolean isFactoryBean(String canonical) {
    try {
      Type type = oracle.ownType(canonical);
      return type != null && oracle.isFactory(type);
    } catch (Fault e) {
      throw e.toException(canonical);
    }
  }

  public BeansException unknown(String name, @Nullable Object source) {
    return Exceptions.noSuchBean(
        settings.origins.isExternal(name) ? null : name,
        faults.unknownBean(name, store.names(), source));
  }

  BeansException notAFactory(String name, Object bean) {
    return Exceptions.notAFactory(name, factoryBeanType, bean);
  }

  CustomScope scope(String name, BeanPlan plan) {
    CustomScope scope = settings.scopes.get(name);
    if (scope != null) return scope;
    List<String> known = new ArrayList<>(settings.scopes.keySet());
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

  @Override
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

  @Override
  public Object whole(String name) {
    return bean("&" + name, null);
  }

  /**
   * Adds or replaces a definition. The beans made from the one that it replaces are destroyed.
   *
   * @param exposed whether the program has the definition in hand
   */
  public void register(String name, AbstractBeanDefinition definition, boolean exposed) {
    if (aliases.isAlias(name)) aliases.removeAlias(name);
    Entry replaced = definitions.put(name, definition, exposed);
    queries.changed(name, null);
    if (replaced != null || store.get(name) != null) reset(name);
  }

  public void remove(String name) {
    if (definitions.remove(name) == null) throw unknown(name, null);
    reset(name);
  }

  private void reset(String name) {
    Set<String> seen = new HashSet<>(List.of(name));
    for (Deque<String> todo = new ArrayDeque<>(seen); !todo.isEmpty(); ) {
      String next = todo.remove();
      Entry entry = definitions.entry(next);
      if (entry != null) entry.keepSpare(null, -1);
      disposals.invalidate(next);
      queries.changed(next, null);
      for (String child : definitions.childrenOf(next)) {
        if (seen.add(child)) todo.add(child);
      }
    }
  }

  /** Makes every singleton that is not lazy, and then tells those that want to know. */
  public void makeEagerSingletons() {
    List<Entry> entries = definitions.all();
    for (Entry entry : entries) {
      if (entry.definition.isAbstract() || definitions.entry(entry.name) == null) continue;
      AbstractBeanDefinition definition = merged(entry);
      if (!definition.isSingleton() || definition.isLazyInit()) continue;
      boolean factory = isFactoryBean(entry.name);
      Object bean = bean(factory ? "&" + entry.name : entry.name);
      if (factory
          && settings.stored(bean) instanceof FactoryBeanAdapter adapter
          && adapter.isEager()) bean(entry.name);
    }
    for (Entry entry : entries) {
      Object bean = store.get(entry.name);
      try {
        for (int i = 0; bean != null && i < settings.dialects.size(); i++)
          settings.dialects.get(i).afterSingletons(FactoryBeanAdapter.unwrap(bean));
      } catch (Throwable e) {
        boolean ofTheJvm =
            e instanceof LinkageError
                || e instanceof TypeNotPresentException
                || e instanceof StackOverflowError;
        if (e instanceof RuntimeException unchecked && !ofTheJvm) throw unchecked;
        if (e instanceof Error error && !ofTheJvm) throw error;
        throw faults
            .threw(
                "bean '" + entry.name + "'",
                "afterSingletonsInstantiated()",
                e,
                entry.definition.getSource())
            .toException(entry.name);
      }
    }
  }

  public AbstractBeanDefinition merged(Entry entry) {
    try {
      return definitions.merged(entry);
    } catch (Fault e) {
      throw e.toException(entry.name);
    }
  }
}
