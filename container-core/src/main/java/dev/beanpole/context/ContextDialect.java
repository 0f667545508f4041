package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.factory.internal.spi.Startable;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.Aware;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The callbacks that only a context serves. */
record ContextDialect(
    AbstractApplicationContext context, DefaultListableBeanFactory factory, Listeners listeners)
    implements Dialect {
  @Override
  public boolean serves(Class<?> type) {
    return Aware.class.isAssignableFrom(type) || ApplicationListener.class.isAssignableFrom(type);
  }

  @Override
  public void makeAware(Object bean, String name) {
    if (!(bean instanceof Aware)) return;
    if (bean instanceof EnvironmentAware aware) aware.setEnvironment(context.getEnvironment());
    if (bean instanceof EmbeddedValueResolverAware aware)
      aware.setEmbeddedValueResolver(this::resolve);
    if (bean instanceof ResourceLoaderAware aware) aware.setResourceLoader(context);
    if (bean instanceof ApplicationEventPublisherAware aware)
      aware.setApplicationEventPublisher(context);
    if (bean instanceof MessageSourceAware aware) aware.setMessageSource(context);
    if (bean instanceof ApplicationContextAware aware) aware.setApplicationContext(context);
  }

  private @Nullable String resolve(String text) {
    String resolved = factory.resolveEmbeddedValue(text);
    Expressions.Template template =
        resolved == null
            ? null
            : requireNonNull(Container.of(factory).settings().expressions()).parse(resolved, null);
    return template == null ? resolved : Objects.toString(template.evaluate(), null);
  }

  @Override
  public boolean isCallback(Class<?> type, Method setter) {
    if (!Aware.class.isAssignableFrom(type)) return false;
    for (Class<?> aware :
        List.of(
            EnvironmentAware.class,
            EmbeddedValueResolverAware.class,
            ResourceLoaderAware.class,
            ApplicationEventPublisherAware.class,
            MessageSourceAware.class,
            ApplicationContextAware.class)) {
      if (aware.isAssignableFrom(type) && Members.declares(aware, setter)) return true;
    }
    return false;
  }

  @Override
  public void singletonMade(Object bean, String name, boolean inner) {
    if (bean instanceof ApplicationListener<?> listener) listeners.beanMade(name, listener, inner);
  }

  @Override
  public void madeInParallel(List<String> serialOrder) {
    listeners.sort(serialOrder);
  }

  @Override
  public @Nullable Startable startable(Object bean) {
    return bean instanceof Lifecycle own && bean != context ? new OwnLifecycle(own) : null;
  }

  private record OwnLifecycle(Lifecycle bean) implements Startable {
    @Override
    public void start() {
      bean.start();
    }

    @Override
    public void stop(Runnable done) {
      if (bean instanceof SmartLifecycle smart) {
        smart.stop(done);
      } else {
        bean.stop();
        done.run();
      }
    }

    @Override
    public boolean isRunning() {
      return bean.isRunning();
    }

    @Override
    public int phase() {
      return bean instanceof SmartLifecycle smart ? smart.getPhase() : 0;
    }

    @Override
    public @Nullable Boolean autoStartup() {
      return bean instanceof SmartLifecycle smart ? smart.isAutoStartup() : null;
    }
  }
}
