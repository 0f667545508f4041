package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.internal.startup.DeclaredProcessors;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.factory.AutowireCapableBeanFactory;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.lifecycle.ApplicationStartup;
import dev.beanpole.lifecycle.StartupStep;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What all contexts do. A subclass supplies the factory with its definitions. */
@SuppressWarnings("this-escape")
public abstract class AbstractApplicationContext extends FactoryFacade
    implements ConfigurableApplicationContext {
  public static final String MESSAGE_SOURCE_BEAN_NAME = "messageSource";
  public static final String APPLICATION_EVENT_MULTICASTER_BEAN_NAME =
      "applicationEventMulticaster";

  private final StartupLock lock = new StartupLock();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final List<BeanFactoryPostProcessor> processors = new CopyOnWriteArrayList<>();
  private final CopyOnWriteArrayList<ApplicationListener<?>> listeners =
      new CopyOnWriteArrayList<>();

  private volatile String id =
      getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(this));
  private volatile String displayName = id;
  private volatile @Nullable ApplicationContext parent;
  private volatile @Nullable ConfigurableEnvironment environment;
  private volatile long stopTimeoutMillis = 10_000;
  private volatile long startupDate;
  private volatile int startThreads;
  private volatile ApplicationStartup startup = ApplicationStartup.DEFAULT;
  // The latest refresh, and whether it still lasts. Written under the lock.
  private volatile @Nullable ContextLifetime lifetime;
  private volatile boolean active;
  private @Nullable Thread shutdownHook;

  public AbstractApplicationContext() {}

  public AbstractApplicationContext(@Nullable ApplicationContext parent) {
    adopt(parent);
  }

  /** Returns a factory that has the definitions and no beans yet. Called once for each refresh. */
  protected abstract DefaultListableBeanFactory freshBeanFactory();

  /** Override this to change the factory before any post-processor runs. */
  protected void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}

  /** Override this to act just before the singletons are made. */
  protected void onRefresh() {}

  /** Override this to act after the singletons are destroyed. */
  protected void onClose() {}

  protected ConfigurableEnvironment createEnvironment() {
    return new StandardEnvironment();
  }

  @Override
  public void refresh() {
    lock.lock();
    try {
      getEnvironment().validateRequiredProperties();
      // Read first: a broken file leaves a running context as it is.
      DefaultListableBeanFactory factory = freshBeanFactory();
      if (active) endLifetime();
      ContextLifetime next = new ContextLifetime(this, factory);
      lifetime = next;
      startupDate = System.currentTimeMillis();
      closed.set(false);
      active = true;
      begin(next);
    } finally {
      lock.unlock();
    }
  }

  private void begin(ContextLifetime next) {
    StartupStep step =
        startup == ApplicationStartup.DEFAULT ? null : startup.start("spring.context.refresh");
    try {
      next.prepare();
      if (startThreads > 0) next.factory.setStartThreads(startThreads);
      postProcessBeanFactory(next.factory);
      DeclaredProcessors declared = new DeclaredProcessors(next.factory);
      declared.processFactory(processors);
      declared.addBeanProcessors();
      next.findMessages();

      onRefresh();
      next.openListeners(listeners);
      next.makeSingletons();
      next.phases.start(true);
      publishEvent(new ContextRefreshedEvent(this));
    } catch (Throwable e) {
      endLifetime();
      throw e;
    } finally {
      if (step != null) step.end();
    }
  }

  private void endLifetime() {
    try {
      lifetime().end(stopTimeoutMillis);
    } finally {
      active = false;
    }
  }

  @Override
  public void close() {
    lock.lock();
    try {
      shutDown();
      Thread hook = shutdownHook;
      shutdownHook = null;
      if (hook != null) removeHook(hook);
    } finally {
      lock.unlock();
    }
  }

  /** The same as {@link #close}, under the name that programs for older versions of Spring call. */
  public void destroy() {
    close();
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting already.
    }
  }

  private void shutDown() {
    if (!active || !closed.compareAndSet(false, true)) return;
    try {
      publishEvent(new ContextClosedEvent(this));
    } catch (RuntimeException e) {
      Container.of(lifetime().factory)
          .diagnostics()
          .warn("a listener failed while the context was closing", e);
    } finally {
      endLifetime();
    }
    onClose();
  }

  @Override
  public void registerShutdownHook() {
    synchronized (closed) {
      if (shutdownHook != null) return;
      shutdownHook = new Thread(this::closeOnExit, "beanpole-shutdown");
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    }
  }

  private void closeOnExit() {
    boolean locked = lock.lockDuringExit(stopTimeoutMillis);
    try {
      // The bean that called System.exit will never be finished, so nothing may wait for it.
      if (active) lifetime().refuseNewSingletons();
      shutDown();
    } finally {
      if (locked) lock.unlock();
    }
  }

  /** Sets how long to wait for the beans of one phase to stop. It is 10 seconds by default. */
  public void setTimeoutPerShutdownPhase(long millis) {
    this.stopTimeoutMillis = millis;
  }

  @Override
  public void setStartThreads(int threads) {
    if (threads < 1)
      throw new IllegalArgumentException("a start needs at least one thread, not " + threads);
    this.startThreads = threads;
  }

  @Override
  public void setApplicationStartup(ApplicationStartup startup) {
    this.startup = requireNonNull(startup);
  }

  @Override
  public ApplicationStartup getApplicationStartup() {
    return startup;
  }

  @Override
  public void start() {
    activeLifetime().phases.start(false);
    publishEvent(new ContextStartedEvent(this));
  }

  @Override
  public void stop() {
    activeLifetime().phases.stop(stopTimeoutMillis, false);
    publishEvent(new ContextStoppedEvent(this));
  }

  @Override
  public boolean isRunning() {
    return active && lifetime().phases.isRunning();
  }

  @Override
  public boolean isActive() {
    return active;
  }

  @Override
  public boolean isClosed() {
    return closed.get();
  }

  final ContextLifetime lifetime() {
    ContextLifetime current = lifetime;
    if (current == null) throw new IllegalStateException("the context has not been refreshed yet");
    return current;
  }

  private ContextLifetime activeLifetime() {
    ContextLifetime current = lifetime();
    if (!active)
      throw new IllegalStateException(
          closed.get() ? "the context has been closed" : "the context failed to refresh");
    return current;
  }

  @Override
  DefaultListableBeanFactory active() {
    return activeLifetime().factory;
  }

  @Override
  public ConfigurableListableBeanFactory getBeanFactory() {
    return lifetime().factory;
  }

  @Override
  public AutowireCapableBeanFactory getAutowireCapableBeanFactory() {
    return active();
  }

  /** Returns what a new factory takes as its parent: the parent context's own factory. */
  protected final @Nullable BeanFactory getInternalParentBeanFactory() {
    return parent instanceof ConfigurableApplicationContext configurable
        ? configurable.getBeanFactory()
        : parent;
  }

  @Override
  public void publishEvent(Object event) {
    ApplicationEvent carried =
        event instanceof ApplicationEvent own ? own : new PayloadApplicationEvent<>(this, event);
    lifetime().listeners.publish(carried);
    ApplicationContext above = parent;
    if (above != null) above.publishEvent(carried);
  }

  @Override
  public void addApplicationListener(ApplicationListener<?> listener) {
    ContextLifetime current = lifetime;
    if (listeners.addIfAbsent(listener) && current != null) current.listeners.add(listener);
  }

  @Override
  public void removeApplicationListener(ApplicationListener<?> listener) {
    listeners.remove(listener);
    ContextLifetime current = lifetime;
    if (current != null) current.listeners.remove(listener);
  }

  public Collection<ApplicationListener<?>> getApplicationListeners() {
    return List.copyOf(listeners);
  }

  @Override
  public void addBeanFactoryPostProcessor(BeanFactoryPostProcessor processor) {
    processors.add(processor);
  }

  public List<BeanFactoryPostProcessor> getBeanFactoryPostProcessors() {
    return List.copyOf(processors);
  }

  @Override
  public @Nullable String getMessage(
      @Nullable String code,
      @Nullable Object @Nullable [] arguments,
      @Nullable String defaultMessage,
      @Nullable Locale locale) {
    return lifetime().messages().getMessage(code, arguments, defaultMessage, locale);
  }

  @Override
  public String getMessage(
      String code, @Nullable Object @Nullable [] arguments, @Nullable Locale locale) {
    return lifetime().messages().getMessage(code, arguments, locale);
  }

  @Override
  public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    return lifetime().messages().getMessage(resolvable, locale);
  }

  @Override
  public Resource[] getResources(String locationPattern) throws IOException {
    return new PathMatchingResourcePatternResolver(this).getResources(locationPattern);
  }

  @Override
  public ConfigurableEnvironment getEnvironment() {
    ConfigurableEnvironment present = environment;
    if (present == null) {
      present = createEnvironment();
      environment = present;
    }
    return present;
  }

  @Override
  public void setEnvironment(ConfigurableEnvironment environment) {
    this.environment = environment;
  }

  @Override
  public @Nullable ApplicationContext getParent() {
    return parent;
  }

  @Override
  public @Nullable BeanFactory getParentBeanFactory() {
    return parent;
  }

  @Override
  public void setParent(@Nullable ApplicationContext parent) {
    adopt(parent);
  }

  private void adopt(@Nullable ApplicationContext above) {
    parent = above;
    if (above != null && above.getEnvironment() instanceof ConfigurableEnvironment inherited)
      getEnvironment().merge(inherited);
  }

  @Override
  public String getId() {
    return id;
  }

  @Override
  public void setId(String id) {
    this.id = id;
  }

  @Override
  public String getDisplayName() {
    return displayName;
  }

  public void setDisplayName(String displayName) {
    this.displayName = displayName;
  }

  @Override
  public long getStartupDate() {
    return startupDate;
  }

  @Override
  public String toString() {
    return displayName;
  }
}
