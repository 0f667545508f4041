package dev.beanpole.spring.internal.view;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.config.EmbeddedValueResolver;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationEventPublisherAware;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ApplicationStartupAware;
import org.springframework.context.EmbeddedValueResolverAware;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceAware;
import org.springframework.context.ResourceLoaderAware;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.core.MethodParameter;
import org.springframework.core.env.PropertyResolver;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.metrics.ApplicationStartup;

/**
 * The callbacks and dependencies of Spring's that need a view. The core serves the others by
 * itself.
 */
record SpringCallbacks(SpringBridge bridge, Container container) implements Dialect {
  @Override
  public boolean serves(Class<?> type) {
    return Aware.class.isAssignableFrom(type) || ApplicationListener.class.isAssignableFrom(type);
  }

  @Override
  public void makeAware(Object bean, String name) {
    if (!(bean instanceof Aware)) return;
    if (bean instanceof BeanFactoryAware aware) aware.setBeanFactory(bridge.factory());
    if (!bridge.hasContext()) return;
    if (bean instanceof EnvironmentAware aware) aware.setEnvironment(bridge.environment());
    if (bean instanceof EmbeddedValueResolverAware aware)
      aware.setEmbeddedValueResolver(new EmbeddedValueResolver(bridge.factory()));
    if (bean instanceof ResourceLoaderAware aware) aware.setResourceLoader(context());
    if (bean instanceof ApplicationEventPublisherAware aware)
      aware.setApplicationEventPublisher(context());
    if (bean instanceof MessageSourceAware aware) aware.setMessageSource(context());
    if (bean instanceof ApplicationStartupAware aware)
      aware.setApplicationStartup(context().getApplicationStartup());
    if (bean instanceof ApplicationContextAware aware) aware.setApplicationContext(context());
  }

  private ContextView context() {
    return requireNonNull(bridge.context());
  }

  @Override
  public void singletonMade(Object bean, String name, boolean inner) {
    if (bean instanceof ApplicationListener<?> listener && bridge.hasContext())
      context().addApplicationListener(listener);
  }

  @Override
  public @Nullable Object provider(Dependency dependency) {
    Class<?> type = Types.raw(dependency.type());
    if (!type.getName().startsWith("org.springframework.")) return null;
    if (type == ObjectFactory.class || type == ObjectProvider.class) {
      Type ours =
          Types.parameterized(
              dev.beanpole.factory.ObjectProvider.class,
              Types.argument(dependency.type(), type, 0));
      return new Adapters.ProviderToSpring<>(
          (dev.beanpole.factory.ObjectProvider<?>)
              requireNonNull(
                  container
                      .beans()
                      .wire(container.candidates().resolve(dependency.wrapped(ours, true)), null)));
    }
    Object offered = offer(type);
    // A bean of the type comes first, as the application's own message source does.
    return offered != null && container.candidates().matching(dependency, false).isEmpty()
        ? offered
        : null;
  }

  @Override
  public @Nullable Supplier<?> supplier(Dependency dependency) {
    Class<?> type = Types.raw(dependency.type());
    return type == InjectionPoint.class || type == DependencyDescriptor.class
        ? () -> injectionPoint(dependency)
        : null;
  }

  private @Nullable DependencyDescriptor injectionPoint(Dependency dependency) {
    Site site = container.beans().askedAt();
    Member member = site == null ? null : site.member();
    if (member instanceof Field field) return new DependencyDescriptor(field, true);
    if (site != null && member instanceof Executable executable)
      return new DependencyDescriptor(
          MethodParameter.forExecutable(executable, site.index()), true);
    if (!dependency.required()) return null;
    throw Fault.of(
        "unknown-bean",
        "bean '"
            + dependency.requester()
            + "' takes an InjectionPoint, so it can only be autowired",
        null);
  }

  private @Nullable Object offer(Class<?> type) {
    boolean factory = BeanFactory.class.isAssignableFrom(type);
    if (factory && type.isInstance(bridge.factory())) return bridge.factory();
    if (!bridge.hasContext()) return null;
    if (PropertyResolver.class.isAssignableFrom(type) && type.isInstance(bridge.environment()))
      return bridge.environment();
    if (type == ApplicationStartup.class) return context().getApplicationStartup();
    if (type == ApplicationEventMulticaster.class) return context().events().multicaster();
    boolean contextual =
        factory
            || type == MessageSource.class
            || ResourceLoader.class.isAssignableFrom(type)
            || type == ApplicationEventPublisher.class;
    return contextual && type.isInstance(context()) ? context() : null;
  }
}
