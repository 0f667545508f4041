package dev.beanpole.factory.internal.settings;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.factory.internal.spi.CustomScope;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.Parent;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.lifecycle.ApplicationStartup;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One container's options. They are set at start, and read by any thread. */
public final class Settings {
  private final AtomicInteger planRevision = new AtomicInteger();
  private final AtomicInteger typeRevision = new AtomicInteger();

  private final Conversions conversions;
  private final ClassCache classes = new ClassCache();
  private final Diagnostics diagnostics = new Diagnostics(this);
  private final Plugins plugins = new Plugins(this);
  private final Map<String, Class<?>> loaded = new ConcurrentHashMap<>();
  private final Map<String, CustomScope> scopes = new ConcurrentHashMap<>();
  private final List<StringValueResolver> valueResolvers = new CopyOnWriteArrayList<>();

  // Both guarded by this object, and made on demand.
  private @Nullable ConfigurableEnvironment environment;
  private volatile @Nullable AutowiringRules autowiring;

  private volatile ClassLoader classLoader = Classes.defaultLoader();
  private volatile @Nullable Parent parent;
  private volatile @Nullable Expressions expressions;
  private volatile @Nullable ApplicationStartup startup;
  private volatile int startThreads;
  private volatile boolean allowOverriding = true;
  private volatile boolean allowCycles = true;
  private volatile boolean allowRawInjection;
  private volatile boolean skipMissingClasses;

  public Settings(Conversions conversions) {
    this.conversions = conversions;
    conversions.setClassLoader(classLoader);
  }

  public Conversions conversions() {
    return conversions;
  }

  public ClassCache classes() {
    return classes;
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Plugins plugins() {
    return plugins;
  }

  public AutowiringRules autowiring() {
    AutowiringRules known = autowiring;
    return known != null ? known : makeAutowiring();
  }

  private synchronized AutowiringRules makeAutowiring() {
    AutowiringRules known = autowiring;
    if (known == null) {
      known = new AutowiringRules(this);
      autowiring = known;
    }
    return known;
  }

  /** Takes over what another container was configured with, but not its beans or its parent. */
  public void copyFrom(Settings other) {
    conversions.copyFrom(other.conversions);
    scopes.putAll(other.scopes);
    autowiring().copyFrom(other.autowiring());
    startup = other.startup;
    allowOverriding = other.allowOverriding;
    allowCycles = other.allowCycles;
    allowRawInjection = other.allowRawInjection;
    setClassLoader(other.classLoader);
  }

  /** Rises whenever a plan could be out of date. */
  public int planRevision() {
    return planRevision.get();
  }

  /** Rises whenever every bean's predicted type could be out of date. */
  public int typeRevision() {
    return typeRevision.get();
  }

  public void dropPlans() {
    planRevision.incrementAndGet();
  }

  /** Drops every plan and predicted type. */
  public void changed() {
    planRevision.incrementAndGet();
    typeRevision.incrementAndGet();
  }

  /** Has every change to a definition drop the predicted types. */
  public void watch(AbstractBeanDefinition definition) {
    DefinitionMetadata.of(definition).watch(typeRevision);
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
        foreign
            ? plugins.loadForeign(name.strip(), classLoader)
            : Classes.forName(name, classLoader);
    loaded.put(name, type);
    return type;
  }

  /** The properties of a test, which outrank whatever a configurer finds. */
  public final Map<String, String> overrides = new ConcurrentHashMap<>(0);

  /** Returns the context's environment, or for a plain factory one of its own. */
  public synchronized ConfigurableEnvironment environment() {
    if (environment == null) environment = new StandardEnvironment();
    return environment;
  }

  public synchronized void setEnvironment(ConfigurableEnvironment environment) {
    this.environment = environment;
  }

  private record Remembering(
      StringValueResolver resolver, Origins origins, Map<String, String> latest)
      implements StringValueResolver {
    @Override
    public @Nullable String resolveStringValue(String text) {
      String resolved = resolver.resolveStringValue(text);
      if (resolved == null || resolved == text) return resolved;
      String earlier = latest.get(text);
      String kept = origins.unlessRepeated(resolved, earlier);
      if (kept != earlier && origins.of(kept) != null) latest.put(text, kept);
      return kept;
    }
  }

  public void addValueResolver(StringValueResolver resolver) {
    valueResolvers.add(new Remembering(resolver, diagnostics.origins(), new ConcurrentHashMap<>()));
  }

  public boolean hasValueResolver() {
    return !valueResolvers.isEmpty();
  }

  public void clearValueResolvers() {
    valueResolvers.clear();
  }

  /** Resolves the placeholders in a text that is not part of a definition. */
  public @Nullable String resolveEmbedded(@Nullable String text) {
    String resolved = text;
    for (StringValueResolver resolver : valueResolvers)
      resolved = resolved == null ? null : resolver.resolveStringValue(resolved);
    return resolved;
  }

  public void addScope(String name, CustomScope scope) {
    scopes.put(name, scope);
  }

  public @Nullable CustomScope scope(String name) {
    return scopes.get(name);
  }

  public List<String> scopeNames() {
    return List.copyOf(scopes.keySet());
  }

  public @Nullable Parent parent() {
    return parent;
  }

  public void setParent(@Nullable Parent parent) {
    this.parent = parent;
  }

  public @Nullable Expressions expressions() {
    return expressions;
  }

  public void setExpressions(Expressions expressions) {
    this.expressions = expressions;
  }

  /** Returns null unless steps are recorded. */
  public @Nullable ApplicationStartup startup() {
    return startup;
  }

  public void setStartup(ApplicationStartup startup) {
    this.startup = startup == ApplicationStartup.DEFAULT ? null : startup;
    dropPlans();
  }

  /** Returns what the program has set, or else what the system property says. */
  public int startThreads() {
    String stated = startThreads > 0 ? null : System.getProperty("beanpole.startThreads");
    if (stated == null) return Math.max(1, startThreads);
    if (!stated.strip().matches("0*[1-9]\\d{0,5}"))
      throw new IllegalArgumentException(
          "beanpole.startThreads must be a positive number, not '" + stated + "'");
    return Integer.parseInt(stated.strip());
  }

  public void setStartThreads(int threads) {
    if (threads < 1)
      throw new IllegalArgumentException("a start needs at least one thread, not " + threads);
    startThreads = threads;
  }

  public boolean allowOverriding() {
    return allowOverriding;
  }

  public void setAllowOverriding(boolean allow) {
    allowOverriding = allow;
  }

  public boolean allowCycles() {
    return allowCycles;
  }

  public void setAllowCycles(boolean allow) {
    allowCycles = allow;
  }

  public boolean allowRawInjection() {
    return allowRawInjection;
  }

  public void setAllowRawInjection(boolean allow) {
    allowRawInjection = allow;
  }

  /** Tells whether a query by type passes over a bean whose class is missing. */
  public boolean skipMissingClasses() {
    return skipMissingClasses;
  }

  public void setSkipMissingClasses(boolean skip) {
    skipMissingClasses = skip;
  }
}
