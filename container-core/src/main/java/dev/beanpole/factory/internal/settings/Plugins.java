package dev.beanpole.factory.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What has been plugged into one container: dialects, contributors and post-processors. */
public final class Plugins {
  /** The way to the extensions on the class path. They are looked for at the first call. */
  public interface Discovery {
    /** Installs them. */
    void discover();

    /** Returns the class that an extension has for one of Spring's names, or null. */
    @Nullable Class<?> standIn(String name);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Served(Class<?> type, Dialect[] dialects) {}

  private final Settings settings;
  private final Map<Class<?>, Served> serving = new ConcurrentHashMap<>();
  private final Set<Object> applied = ConcurrentHashMap.newKeySet();

  // Replaced whole, under the lock of this object.
  private volatile List<Dialect> dialects = List.of();
  private volatile List<Contributor> contributors = List.of();
  private volatile List<Runnable> preparations = List.of();
  private volatile Processors processors = Processors.NONE;

  private volatile @Nullable ProcessorBatch batch;
  private volatile @Nullable Discovery discovery;
  private volatile @Nullable Bridge bridge;

  // A bean's class is asked about several times in a row. Any thread's value will do.
  private @Nullable Served latest;

  Plugins(Settings settings) {
    this.settings = settings;
  }

  public void setDiscovery(Discovery discovery) {
    this.discovery = discovery;
  }

  /** Says that something has turned up which an extension may serve. */
  public void discover() {
    requireNonNull(discovery).discover();
  }

  /** Returns the bridge, if something has needed it and it is on the class path. */
  public @Nullable Bridge bridge() {
    return bridge;
  }

  public void setBridge(Bridge bridge) {
    this.bridge = bridge;
  }

  /** Returns Spring's interface for one of ours, if there is a bridge. */
  public @Nullable Class<?> counterpart(Class<?> ours) {
    Bridge present = bridge;
    return present == null ? null : present.counterpart(ours);
  }

  /** Tells whether a class has one of our interfaces, or its counterpart. */
  public boolean isEither(Class<?> ours, Class<?> type) {
    Class<?> theirs = counterpart(ours);
    return ours.isAssignableFrom(type) || (theirs != null && theirs.isAssignableFrom(type));
  }

  /** Returns the class that an extension has for one of Spring's names, or null. */
  public @Nullable Class<?> standIn(String name) {
    return requireNonNull(discovery).standIn(name);
  }

  Class<?> loadForeign(String name, ClassLoader loader) throws ClassNotFoundException {
    Class<?> standIn = SpringNames.isAlwaysOurs(name) ? null : standIn(name);
    return standIn != null ? standIn : SpringNames.load(name, loader);
  }

  public List<Dialect> dialects() {
    return dialects;
  }

  public synchronized void addDialect(Dialect dialect) {
    dialects = with(dialects, dialects.size(), dialect);
    serving.clear();
    latest = null;
    settings.dropPlans();
  }

  public List<Contributor> contributors() {
    return contributors;
  }

  /** Adds a contributor before or after the others. */
  public synchronized void addContributor(Contributor contributor, boolean first) {
    contributors = with(contributors, first ? 0 : contributors.size(), contributor);
    settings.dropPlans();
  }

  /** Tells whether a dialect or a contributor of the class is there. */
  public boolean has(Class<?> type) {
    List<Object> all = new ArrayList<>(dialects);
    all.addAll(contributors);
    for (Object plugged : all) {
      if (type.isInstance(plugged)) return true;
    }
    return false;
  }

  private static <T> List<T> with(List<T> list, int index, T added) {
    List<T> longer = new ArrayList<>(list);
    longer.add(index, added);
    return List.copyOf(longer);
  }

  /**
   * Returns what post-processors would do at their first bean, and a parallel start has them do
   * before it.
   */
  public List<Runnable> preparations() {
    return preparations;
  }

  public synchronized void addPreparation(Runnable preparation) {
    preparations = with(preparations, preparations.size(), preparation);
  }

  public Processors processors() {
    return processors;
  }

  public synchronized void addProcessor(BeanPostProcessor processor) {
    processors = processors.with(processor);
    if (processors.smart.isEmpty()) settings.dropPlans();
    else settings.changed();
  }

  /** Returns the declared factory post-processors that are being applied just now. */
  public @Nullable ProcessorBatch batch() {
    return batch;
  }

  public void setBatch(@Nullable ProcessorBatch batch) {
    this.batch = batch;
  }

  /** Notes that some factory post-processors have been applied. Returns false if all had been. */
  public boolean markApplied(Collection<?> processors) {
    return applied.addAll(processors);
  }

  public boolean isApplied(Object processor) {
    return applied.contains(processor);
  }

  /** Returns the dialects that have callbacks for a class. Most classes have none. */
  public Dialect[] serving(Class<?> type) {
    Served known = latest;
    if (known != null && known.type == type) return known.dialects;
    known = serving.get(type);
    if (known == null) known = askDialects(type);
    latest = known;
    return known.dialects;
  }

  private Served askDialects(Class<?> type) {
    List<Dialect> found = new ArrayList<>(0);
    // Asking one may bring in an extension's.
    for (int i = 0; i < dialects.size(); i++) {
      if (dialects.get(i).serves(type)) found.add(dialects.get(i));
    }
    Served served = new Served(type, found.toArray(new Dialect[0]));
    serving.put(type, served);
    return served;
  }

  /** Returns what is stored for a bean: an adapter for a factory bean, else the bean itself. */
  public Object stored(Object bean) {
    for (Dialect dialect : serving(bean.getClass())) {
      FactoryBeanAdapter adapter = dialect.adapter(bean);
      if (adapter != null) return adapter;
    }
    return bean;
  }

  public @Nullable Class<?> factoryInterface(Class<?> type) {
    for (Dialect dialect : serving(type)) {
      Class<?> found = dialect.factoryInterface(type);
      if (found != null) return found;
    }
    return null;
  }

  public boolean hasSeveralProducts(Class<?> factory) {
    for (Dialect dialect : serving(factory)) {
      if (dialect.hasSeveralProducts(factory)) return true;
    }
    return false;
  }

  /** Fails, or warns, if a dialect cannot serve beans of this class. */
  public void vet(Class<?> type, String subject, @Nullable Object source) {
    for (Dialect dialect : serving(type)) {
      Problem problem = dialect.objection(type, subject, source);
      if (problem != null && problem.severity() == Problem.Severity.ERROR)
        throw new Fault(Fault.Kind.CREATION, problem, null);
      if (problem != null) settings.diagnostics().warnOnce(problem);
    }
  }
}
