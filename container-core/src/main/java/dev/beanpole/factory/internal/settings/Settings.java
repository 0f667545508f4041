package dev.beanpole.factory.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.factory.internal.spi.CustomScope;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.internal.Log;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One container's configuration and caches. The fields are set at start and read by any thread. */
public final class Settings {
  /** Rises whenever a plan could be out of date. */
  public final AtomicInteger planRevision = new AtomicInteger();

  /** Rises whenever every bean's predicted type could be out of date. */
  public final AtomicInteger typeRevision = new AtomicInteger();

  public final Conversions conversions;
  public final ClassCache classes = new ClassCache();
  public final Origins origins = new Origins();
  public final Map<String, CustomScope> scopes = new ConcurrentHashMap<>();
  public final Map<Class<?>, Supplier<?>> resolvable = new ConcurrentHashMap<>();
  public final List<Class<?>> ignoredTypes = new CopyOnWriteArrayList<>();
  public final List<Class<?>> ignoredInterfaces = new CopyOnWriteArrayList<>();

  /** The annotations that are qualifiers without saying so. */
  public final List<Class<?>> qualifierTypes = new CopyOnWriteArrayList<>();

  public final List<Dialect> dialects = new CopyOnWriteArrayList<>();

  public final List<Contributor> contributors = new CopyOnWriteArrayList<>();
  public final List<StringValueResolver> valueResolvers = new CopyOnWriteArrayList<>();

  /** The configurers that have been applied. */
  public final Set<Object> applied = ConcurrentHashMap.newKeySet();

  /** The declared post-processors that are being applied just now. */
  public volatile @Nullable ProcessorBatch batch;

  /** Present while the definitions are checked and not run. */
  public volatile @Nullable Inspection inspection;

  public volatile Processors processors = Processors.NONE;
  public volatile @Nullable Parent parent;
  public volatile @Nullable Expressions expressions;
  public volatile @Nullable Comparator<Object> dependencyOrder;
  public volatile boolean allowOverriding = true;
  public volatile boolean allowCycles = true;
  public volatile boolean allowRawInjection;

  /** Whether a query by type passes over a bean whose class is missing. */
  public volatile boolean skipMissingClasses;

  private final Map<String, Class<?>> loaded = new ConcurrentHashMap<>();
  private final Map<Class<?>, Served> serving = new ConcurrentHashMap<>();

  // A bean's class is asked about several times in a row. Any thread's value will do.
  private @Nullable Served latest;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private @Nullable ConfigurableEnvironment environment;
  private volatile @Nullable Redactor redactor;

  /** Gives the definitions by name, among whose values there may be secrets. */
  public @Nullable Supplier<Map<String, AbstractBeanDefinition>> definitions;

  private volatile ClassLoader classLoader = Classes.defaultLoader();

  public Settings(Conversions conversions) {
    this.conversions = conversions;
    conversions.setClassLoader(classLoader);
  }

  /** A fixed object for autowiring. Unlike other suppliers, it can be asked without effect. */
  public record Given(Object value) implements Supplier<Object> {
    @Override
    public Object get() {
      return value;
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Served(Class<?> type, Dialect[] dialects) {}

  /** Takes over what another container was configured with, but not its beans or its parent. */
  public void copyFrom(Settings other) {
    conversions.copyFrom(other.conversions);
    scopes.putAll(other.scopes);
    resolvable.putAll(other.resolvable);
    ignoredTypes.addAll(other.ignoredTypes);
    ignoredInterfaces.addAll(other.ignoredInterfaces);
    qualifierTypes.addAll(other.qualifierTypes);

    dependencyOrder = other.dependencyOrder;
    allowOverriding = other.allowOverriding;
    allowCycles = other.allowCycles;
    allowRawInjection = other.allowRawInjection;
    setClassLoader(other.classLoader);
  }

  /** Returns the context's environment, or for a plain factory one of its own. */
  public synchronized ConfigurableEnvironment environment() {
    if (environment == null) environment = new StandardEnvironment();
    return environment;
  }

  public synchronized void setEnvironment(ConfigurableEnvironment environment) {
    this.environment = environment;
  }

  /** Resolves the placeholders in a text that is not part of a definition. */
  public @Nullable String resolveEmbedded(@Nullable String text) {
    String resolved = text;
    for (StringValueResolver resolver : valueResolvers)
      resolved = resolved == null ? null : resolver.resolveStringValue(resolved);
    return resolved;
  }

  public ClassLoader classLoader() {
    return classLoader;
  }

  public void setClassLoader(ClassLoader loader) {
    classLoader = loader;
    conversions.setClassLoader(loader);
    loaded.clear();
    changed();
  }

  /** Drops every plan and predicted type. */
  public void changed() {
    planRevision.incrementAndGet();
    typeRevision.incrementAndGet();
  }

  public synchronized void addProcessor(BeanPostProcessor processor) {
    processors = processors.with(processor);
    planRevision.incrementAndGet();
    if (!processors.smart.isEmpty()) typeRevision.incrementAndGet();
  }

  /** Returns the class of that name if {@link #load} has found it before. */
  public @Nullable Class<?> loaded(@Nullable String name) {
    return name == null ? null : loaded.get(name);
  }

  /** Loads a class that a definition names. Spring's names stand for ours where we have them. */
  public Class<?> load(String name) throws ClassNotFoundException {
    Class<?> type = loaded.get(name);
    return type != null ? type : find(name);
  }

  private Class<?> find(String name) throws ClassNotFoundException {
    boolean foreign =
        name.contains("org.springframework.") || name.startsWith("dev.beanpole.internal.");
    Class<?> type =
        foreign ? SpringNames.load(name, classLoader) : Classes.forName(name, classLoader);
    loaded.put(name, type);
    return type;
  }

  public void addDialect(Dialect dialect) {
    dialects.add(dialect);
    serving.clear();
    latest = null;
    planRevision.incrementAndGet();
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
    for (Dialect dialect : dialects) {
      if (dialect.serves(type)) found.add(dialect);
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

  /** Returns the beans to inject into a list or an array, sorted if this container sorts them. */
  public List<Object> sorted(Map<String, Object> beans) {
    Comparator<Object> order = dependencyOrder;
    if (order instanceof Ordering standard) return standard.sorted(beans);
    List<Object> sorted = new ArrayList<>(beans.values());
    if (order != null) sorted.sort(order);
    return sorted;
  }

  /** Returns what masks the secrets that are known by now. Only a failure or a warning needs it. */
  public Redactor redactor() {
    long revision = ((long) planRevision.get() << 32) + origins.revision();
    Redactor known = redactor;
    if (known == null || known.revision != revision) {
      known = new Redactor(revision, origins, environment(), requireNonNull(definitions).get());
      redactor = known;
    }
    return known;
  }

  /**
   * Returns a note on the nearest name of some kind. A check asks only so often, as each time costs
   * a search of all.
   */
  public List<String> suggest(
      String kind, String written, Supplier<? extends Collection<String>> known) {
    Inspection checking = inspection;
    return checking == null
        ? Spelling.suggest(written, known.get())
        : checking.suggest(kind + " " + written, () -> Spelling.suggest(written, known.get()));
  }

  /** Logs the failure of a step that must not stop the others. */
  public void warn(String message, Throwable thrown) {
    Log.warn(message, redactor().mask(thrown));
  }

  /** Fails, or warns, if a dialect cannot serve beans of this class. */
  public void vet(Class<?> type, String subject, @Nullable Object source) {
    for (Dialect dialect : serving(type)) {
      Problem problem = dialect.objection(type, subject, source);
      if (problem != null && problem.severity() == Problem.Severity.ERROR)
        throw new Fault(Fault.Kind.CREATION, problem, null);
      if (problem != null) warnOnce(problem);
    }
  }

  /** Logs a warning, unless this container has logged the same one before. */
  public void warnOnce(Problem warning) {
    Inspection checking = inspection;
    if (checking != null) checking.report(warning);
    else if (warned.add(warning.location() + warning.message()))
      Log.warn(redactor().mask(warning).toString());
  }

  /**
   * Throws, unless the definitions are being checked. Then the caller goes on as well as it can.
   */
  public void fail(BeansException failure, Inspection.Gap... gaps) {
    Inspection checking = inspection;
    if (checking == null) throw failure;
    for (Problem problem : failure.getProblems()) checking.report(problem);
    for (Inspection.Gap gap : gaps) checking.open(gap, "a post-processor failed");
  }
}
