package dev.beanpole.factory.internal;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.factory.internal.assembler.Assembler;
import dev.beanpole.factory.internal.assembler.BeanLookup;
import dev.beanpole.factory.internal.plan.Planner;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.registry.BeanFaults;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Diagnostics;
import dev.beanpole.factory.internal.settings.Plugins;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.store.Disposals;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.ClassCache;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts the parts of one factory together. A feature's entry point asks here for the parts that it
 * needs, and hands only those on.
 *
 * @serial exclude
 */
@SuppressWarnings({"serial", "InvalidBlockTag"}) // A stream has a link in its place.
public final class Container implements Plugins.Discovery, TypeOracle.Factories, Serializable {
  static final AtomicLong COUNT = new AtomicLong();

  // Held weakly, and guarded by itself. A stream has no other way to find a container.
  private static final Map<Container, Object> ALL = new WeakHashMap<>();
  private static volatile @Nullable Function<Object, @Nullable Container> access;

  final long number = COUNT.incrementAndGet();

  /** What a later start of the application will call this container, if somebody has said so. */
  public volatile @Nullable String id;

  private final Object factory;
  private final Settings settings;
  private final Definitions definitions;
  private final SingletonStore store;
  private final Disposals disposals;
  private final BeanFaults faults;
  private final TypeOracle oracle;
  private final TypeQueries queries;
  private final Registrar registrar;
  private final Planner planner;
  private final Assembler assembler;

  // Written under the lock of this object.
  private volatile @Nullable List<Extension> extensions;

  /** The factory is the public face of the container, and also keeps its aliases. */
  public Container(
      SimpleAliasRegistry factory,
      Settings settings,
      SingletonStore store,
      Disposals disposals,
      Class<?> factoryBeanType) {
    this.factory = factory;
    this.settings = settings;
    this.store = store;
    this.disposals = disposals;
    definitions = new Definitions(settings, factory);
    faults = new BeanFaults(settings, definitions);
    oracle = new TypeOracle(settings, definitions, store, faults, this);
    queries = new TypeQueries(settings, definitions, store, oracle);
    registrar = new Registrar(settings, definitions, factory, queries, store, disposals);
    planner = new Planner(settings, definitions, faults, queries, oracle);
    assembler =
        new Assembler(
            settings,
            factory,
            definitions,
            store,
            disposals,
            faults,
            oracle,
            queries,
            planner,
            factoryBeanType);
    store.setListener(queries);
    settings.diagnostics().guard(definitions);
    settings.plugins().setDiscovery(this);
    synchronized (ALL) {
      ALL.put(this, ALL);
    }
  }

  /** Returns the containers that are neither closed nor a check's, the newest first. */
  public static List<Container> running() {
    List<Container> all;
    synchronized (ALL) {
      all = new ArrayList<>(ALL.keySet());
    }
    all.removeIf(each -> each.store.isSealed() || each.diagnostics().inspection() != null);
    all.sort(Comparator.comparingLong(each -> -each.number));
    return all;
  }

  private Object writeReplace() {
    return ContainerLink.to(this, false);
  }

  /** Called by the public factory, whose own methods must not show this class. */
  public static void installAccess(Function<Object, @Nullable Container> installed) {
    access = installed;
  }

  /** Returns the container behind a factory, or null if the factory is somebody else's. */
  public static @Nullable Container find(Object factory) {
    Function<Object, @Nullable Container> installed = access;
    return installed == null ? null : installed.apply(factory);
  }

  public static Container of(Object factory) {
    Container container = find(factory);
    if (container == null)
      throw new IllegalArgumentException(
          "a DefaultListableBeanFactory is needed, not a " + factory.getClass().getName());
    return container;
  }

  public <T> T factory(Class<T> type) {
    return type.cast(factory);
  }

  public Settings settings() {
    return settings;
  }

  public Diagnostics diagnostics() {
    return settings.diagnostics();
  }

  public Plugins plugins() {
    return settings.plugins();
  }

  public Conversions conversions() {
    return settings.conversions();
  }

  public ClassCache classes() {
    return settings.classes();
  }

  public Definitions definitions() {
    return definitions;
  }

  public Registrar registrar() {
    return registrar;
  }

  public BeanFaults faults() {
    return faults;
  }

  public TypeOracle oracle() {
    return oracle;
  }

  public TypeQueries queries() {
    return queries;
  }

  public Candidates candidates() {
    return queries.candidates();
  }

  public Planner planner() {
    return planner;
  }

  public SingletonStore store() {
    return store;
  }

  public Disposals disposals() {
    return disposals;
  }

  public BeanLookup beans() {
    return assembler;
  }

  /** Only the public factory needs more of it than {@link #beans}. */
  public Assembler assembler() {
    return assembler;
  }

  /** Returns the entry that a singleton was made from, or null. */
  public @Nullable Entry declarationOf(Object bean) {
    for (Entry entry : definitions.all()) {
      if (store.get(entry.name) == bean) return entry;
    }
    return null;
  }

  /** Returns the extensions on the class path, which the first call finds and installs. */
  public List<Extension> extensions() {
    List<Extension> known = extensions;
    return known != null ? known : findExtensions();
  }

  private synchronized List<Extension> findExtensions() {
    List<Extension> found = extensions;
    if (found != null) return found;
    found = Extensions.load(settings.classLoader());
    extensions = found;
    for (Extension extension : found) extension.install(this);
    return found;
  }

  @Override
  public void discover() {
    extensions();
  }

  @Override
  public @Nullable Class<?> standIn(String name) {
    for (Extension extension : extensions()) {
      Class<?> type = extension.standIn(name, settings.classLoader());
      if (type != null) return type;
    }
    return null;
  }

  // The oracle is made before the assembler, so it reaches that through here.

  @Override
  public @Nullable Object probe(Entry entry, boolean setUp) {
    return assembler.probe(entry, setUp);
  }

  @Override
  public boolean isMakingAnything() {
    return assembler.isMakingAnything();
  }

  @Override
  public Object whole(String name) {
    return assembler.bean("&" + name, null);
  }
}
