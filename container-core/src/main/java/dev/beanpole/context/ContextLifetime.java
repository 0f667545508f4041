package dev.beanpole.context;

import dev.beanpole.context.internal.startup.ContextSetup;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.lifecycle.ApplicationStartup;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** One life of a context, from a refresh to its end, on one factory. */
final class ContextLifetime {
  final DefaultListableBeanFactory factory;
  final Listeners listeners;
  final Phases phases;

  private final AbstractApplicationContext context;
  private final Container container;
  private volatile @Nullable MessageSource messages;

  ContextLifetime(AbstractApplicationContext context, DefaultListableBeanFactory factory) {
    this.context = context;
    this.factory = factory;
    this.container = Container.of(factory);
    this.listeners = new Listeners(factory);
    this.phases = new Phases(container);
  }

  /** Gives the factory what a context adds to it. */
  void prepare() {
    ConfigurableEnvironment environment = context.getEnvironment();
    ContextSetup.apply(factory, context, environment);
    if (!context.getId().startsWith(context.getClass().getName() + "@"))
      container.id = context.getId();
    container.plugins().addDialect(new ContextDialect(context, factory, listeners));
    factory.registerResolvableDependency(ApplicationEventPublisher.class, context);
    factory.registerResolvableDependency(ApplicationContext.class, context);
    ApplicationStartup startup = context.getApplicationStartup();
    if (startup != ApplicationStartup.DEFAULT) factory.setApplicationStartup(startup);
    if (!factory.containsLocalBean("applicationStartup"))
      factory.registerSingleton("applicationStartup", startup);
  }

  /**
   * Takes the bean named {@code messageSource}, or stands in for one, and links it to the parent's.
   */
  void findMessages() {
    String name = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;
    if (!factory.containsLocalBean(name)) factory.registerSingleton(name, new ChainedMessages());
    MessageSource source = factory.getBean(name, MessageSource.class);
    ApplicationContext parent = context.getParent();
    if (parent != null
        && Proxies.target(source) instanceof ChainedMessages own
        && own.getParentMessageSource() == null)
      own.setParentMessageSource(
          parent instanceof AbstractApplicationContext ours ? ours.lifetime().messages() : parent);
    messages = source;
  }

  MessageSource messages() {
    MessageSource source = messages;
    if (source == null)
      throw new IllegalStateException(
          "messages are not available before the post-processors have run");
    return source;
  }

  void openListeners(Collection<ApplicationListener<?>> added) {
    Bridge bridge = container.plugins().bridge();
    if (bridge != null) bridge.beforeSingletons();
    listeners.open(added);
  }

  void makeSingletons() {
    ContextSetup.finish(factory, context.getEnvironment());
    factory.freezeConfiguration();
    factory.preInstantiateSingletons();
  }

  /** From now on, a request for a singleton that does not exist fails and does not wait. */
  void refuseNewSingletons() {
    container.store().seal();
  }

  void end(long stopTimeoutMillis) {
    try {
      phases.stop(stopTimeoutMillis, true);
    } finally {
      refuseNewSingletons();
      factory.destroySingletons();
    }
  }
}
