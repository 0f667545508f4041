package dev.beanpole.factory.internal.spring;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Startable;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.io.Resource;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Recognises Spring's callback interfaces by name and calls them by reflection. A callback that
 * needs one of Spring's own containers is left to the bridge, and without that is reported.
 */
public final class SpringDialect implements Dialect, Conversions.ForeignTypes {
  private static final String BEANS = "org.springframework.beans.factory.";
  private static final String CONTEXT = "org.springframework.context.";
  private static final String FACTORY_BEAN = BEANS + "FactoryBean";

  /** Beans with these act without being asked for, so leaving them unmade would be silence too. */
  public static final List<String> PROCESSORS =
      List.of(BEANS + "config.BeanFactoryPostProcessor", BEANS + "config.BeanPostProcessor");

  public static final String SMART_LIFECYCLE = CONTEXT + "SmartLifecycle";

  private static final List<String> UNSERVED =
      List.of(
          PROCESSORS.get(0),
          PROCESSORS.get(1),
          BEANS + "BeanFactoryAware",
          CONTEXT + "ApplicationContextAware",
          CONTEXT + "ApplicationEventPublisherAware",
          CONTEXT + "ApplicationListener",
          CONTEXT + "ApplicationStartupAware",
          CONTEXT + "EmbeddedValueResolverAware",
          CONTEXT + "EnvironmentAware",
          CONTEXT + "MessageSourceAware",
          CONTEXT + "ResourceLoaderAware");

  private final Settings settings;
  private final Map<Class<?>, Map<String, Class<?>>> interfaces = new ConcurrentHashMap<>();

  public SpringDialect(Settings settings) {
    this.settings = settings;
  }

  /** Returns the Spring interfaces of a class by name. Most classes have none. */
  private Map<String, Class<?>> interfacesOf(Class<?> type) {
    Map<String, Class<?>> found = interfaces.get(type);
    if (found == null) {
      found = Map.of();
      for (Class<?> supertype : Classes.hierarchy(type)) {
        if (!supertype.isInterface() || !supertype.getName().startsWith("org.springframework."))
          continue;
        found = new HashMap<>(found);
        found.put(supertype.getName(), supertype);
      }
      interfaces.put(type, found);
    }
    return found;
  }

  private boolean is(Object bean, String name) {
    return interfacesOf(bean.getClass()).containsKey(name);
  }

  /** Calls the one method of that name and arity in a Spring interface that the bean has. */
  private @Nullable Object call(Object bean, String type, String method, Object... arguments)
      throws Throwable {
    for (Method candidate : requireNonNull(interfacesOf(bean.getClass()).get(type)).getMethods()) {
      if (candidate.getName().equals(method) && candidate.getParameterCount() == arguments.length)
        return Members.call(candidate, bean, arguments);
    }
    throw new NoSuchMethodError(type + "." + method);
  }

  /** Calls a method that declares no checked exception. */
  private @Nullable Object ask(Object bean, String type, String method) {
    try {
      return call(bean, type, method);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }

  @Override
  public @Nullable Problem objection(Class<?> type, String subject, @Nullable Object source) {
    Map<String, Class<?>> has = interfacesOf(type);
    if (has.isEmpty() || settings.plugins().bridge() != null) return null;
    StringJoiner unserved = new StringJoiner(" and ");
    for (String name : UNSERVED) {
      if (has.containsKey(name)) unserved.add(name.substring(name.lastIndexOf('.') + 1));
    }
    if (unserved.length() == 0) return null;
    String message =
        subject
            + ": "
            + type.getName()
            + " implements Spring's "
            + unserved
            + ", which only Spring can serve";
    if ("warn".equals(System.getProperty("beanpole.springCallbacks")))
      return Problems.warning(
          "spring-callback", message, source, List.of("the bean is made without that callback"));
    return Problems.error(
        "spring-callback",
        message,
        source,
        List.of(
            "add dev.beanpole:container-spring to the class path",
            "or compile the class against Beanpole's interface of the same name",
            "or, if it works without, set the system property beanpole.springCallbacks=warn"));
  }

  @Override
  public @Nullable Class<?> factoryInterface(Class<?> type) {
    return interfacesOf(type).get(FACTORY_BEAN);
  }

  @Override
  public boolean hasSeveralProducts(Class<?> type) {
    if (!interfacesOf(type).containsKey(SpringAdapter.SMART)) return false;
    for (Method method : settings.classes().methodsOf(type).named("supportsType")) {
      if (!Declarations.owner(method).isInterface()) return true;
    }
    return false;
  }

  @Override
  public @Nullable FactoryBeanAdapter adapter(Object bean) {
    return is(bean, FACTORY_BEAN) ? SpringAdapter.of(this, bean) : null;
  }

  @Override
  public boolean serves(Class<?> type) {
    if (interfacesOf(type).isEmpty()) return false;
    settings.plugins().discover();
    return true;
  }

  /** Provides nothing itself, but a place of one of Spring's types may be for the bridge. */
  @Override
  public @Nullable Object provider(Dependency dependency) {
    bridgeFor(Types.raw(dependency.type()));
    return null;
  }

  private @Nullable Bridge bridgeFor(Class<?> type) {
    if (type.getName().startsWith("org.springframework.")) settings.plugins().discover();
    return settings.plugins().bridge();
  }

  @Override
  public void makeAware(Object bean, String name) throws Throwable {
    if (is(bean, BEANS + "BeanNameAware")) call(bean, BEANS + "BeanNameAware", "setBeanName", name);
    if (is(bean, BEANS + "BeanClassLoaderAware"))
      call(bean, BEANS + "BeanClassLoaderAware", "setBeanClassLoader", settings.classLoader());
  }

  @Override
  public boolean isInitializing(Object bean) {
    return is(bean, BEANS + "InitializingBean");
  }

  @Override
  public void initialize(Object bean) throws Throwable {
    call(bean, BEANS + "InitializingBean", "afterPropertiesSet");
  }

  @Override
  public boolean isDisposable(Object bean) {
    return is(bean, BEANS + "DisposableBean");
  }

  @Override
  public void dispose(Object bean) throws Throwable {
    call(bean, BEANS + "DisposableBean", "destroy");
  }

  @Override
  public void afterSingletons(Object bean) throws Throwable {
    if (is(bean, BEANS + "SmartInitializingSingleton"))
      call(bean, BEANS + "SmartInitializingSingleton", "afterSingletonsInstantiated");
  }

  @Override
  public @Nullable Integer order(Object bean) {
    return is(bean, "org.springframework.core.Ordered")
        ? (Integer) ask(bean, "org.springframework.core.Ordered", "getOrder")
        : null;
  }

  @Override
  public boolean isCallback(Class<?> type, Method setter) {
    for (Class<?> implemented : interfacesOf(type).values()) {
      if (implemented.getName().endsWith("Aware") && Members.declares(implemented, setter))
        return true;
    }
    return false;
  }

  @Override
  public @Nullable Startable startable(Object bean) {
    return is(bean, CONTEXT + "Lifecycle")
        ? new SpringLifecycle(this, bean, is(bean, SMART_LIFECYCLE))
        : null;
  }

  @Override
  public boolean isResource(Class<?> type) {
    return type.getName().startsWith("org.springframework.core.io.")
        && List.of("Resource", "WritableResource", "InputStreamSource")
            .contains(type.getSimpleName());
  }

  @Override
  public boolean mayAdapt(Class<?> from, Class<?> to) {
    Bridge bridge = bridgeFor(to);
    for (String name : interfacesOf(from).keySet()) {
      if (to.getName().equals(SpringNames.inExtension(name))) return true;
    }
    return bridge != null && bridge.mayAdapt(from, to);
  }

  @Override
  public @Nullable Object adapt(Object value, Class<?> type) {
    if (value instanceof Resource resource && isResource(type))
      return SpringResources.adapt(resource, type);
    Bridge bridge = bridgeFor(type);
    for (Dialect other : settings.plugins().dialects()) {
      Object adapted = other == this ? null : other.adapt(value, type);
      if (adapted != null) return adapted;
    }
    return bridge == null ? null : bridge.adapt(value, type);
  }

  private static final class SpringAdapter extends FactoryBeanAdapter {
    private static final String SMART = BEANS + "SmartFactoryBean";

    private final SpringDialect spring;

    private SpringAdapter(SpringDialect spring, Object bean) {
      super(bean);
      this.spring = spring;
    }

    static FactoryBeanAdapter of(SpringDialect spring, Object bean) {
      return new SpringAdapter(spring, bean);
    }

    @Override
    public @Nullable Object product() throws Throwable {
      return spring.call(factory, FACTORY_BEAN, "getObject");
    }

    @Override
    public @Nullable Class<?> productType() {
      return (Class<?>) spring.ask(factory, FACTORY_BEAN, "getObjectType");
    }

    @Override
    public boolean isSingleton() {
      return Boolean.TRUE.equals(spring.ask(factory, FACTORY_BEAN, "isSingleton"));
    }

    @Override
    public boolean isPrototype() {
      return !isSingleton()
          || (spring.is(factory, SMART)
              && Boolean.TRUE.equals(spring.ask(factory, SMART, "isPrototype")));
    }

    @Override
    public boolean offers(Class<?> type) {
      try {
        return spring.hasSeveralProducts(factory.getClass())
            && Boolean.TRUE.equals(spring.call(factory, SMART, "supportsType", type));
      } catch (Throwable e) {
        return false; // Many cannot answer before their properties are set.
      }
    }

    @Override
    public @Nullable Object product(Class<?> type) throws Throwable {
      return spring.call(factory, SMART, "getObject", type);
    }

    @Override
    public boolean isEager() {
      return spring.is(factory, SMART)
          && Boolean.TRUE.equals(spring.ask(factory, SMART, "isEagerInit"));
    }
  }

  private record SpringLifecycle(SpringDialect spring, Object bean, boolean smart)
      implements Startable {
    private static final String PLAIN = CONTEXT + "Lifecycle";

    @Override
    public void start() throws Throwable {
      spring.call(bean, PLAIN, "start");
    }

    @Override
    public void stop(Runnable done) throws Throwable {
      if (smart) {
        spring.call(bean, SMART_LIFECYCLE, "stop", done);
      } else {
        spring.call(bean, PLAIN, "stop");
        done.run();
      }
    }

    @Override
    public boolean isRunning() {
      return Boolean.TRUE.equals(spring.ask(bean, PLAIN, "isRunning"));
    }

    @Override
    public int phase() {
      return spring.is(bean, CONTEXT + "Phased")
          ? (Integer) requireNonNull(spring.ask(bean, CONTEXT + "Phased", "getPhase"))
          : 0;
    }

    @Override
    public @Nullable Boolean autoStartup() {
      return smart ? (Boolean) spring.ask(bean, SMART_LIFECYCLE, "isAutoStartup") : null;
    }
  }
}
