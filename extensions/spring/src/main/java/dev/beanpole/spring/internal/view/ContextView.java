package dev.beanpole.spring.internal.view;

import dev.beanpole.factory.internal.spring.SpringResources;
import dev.beanpole.spring.internal.definition.Translation;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.Resource;

/** One life of our context as Spring's. It is never refreshed: all that it does is ours. */
class ContextView extends GenericApplicationContext {
  private final SpringBridge bridge;
  private final dev.beanpole.context.ConfigurableApplicationContext ours;
  private final EventRelay events;

  ContextView(SpringBridge bridge, dev.beanpole.context.ConfigurableApplicationContext ours) {
    super(bridge.factory());
    this.bridge = bridge;
    this.ours = ours;
    this.events = new EventRelay(bridge.factory(), ours);
  }

  EventRelay events() {
    return events;
  }

  @Override
  protected ConfigurableEnvironment createEnvironment() {
    return bridge.environment();
  }

  @Override
  public String getId() {
    return ours.getId();
  }

  @Override
  public String getDisplayName() {
    return ours.getDisplayName();
  }

  @Override
  public long getStartupDate() {
    return ours.getStartupDate();
  }

  @Override
  public @Nullable ClassLoader getClassLoader() {
    return ours.getClassLoader();
  }

  @Override
  public @Nullable ApplicationContext getParent() {
    SpringBridge above = SpringBridge.of(ours.getParent());
    return above == null ? null : above.context();
  }

  @Override
  public void refresh() {
    throw new IllegalStateException(
        "this is Spring's view of a Beanpole context; refresh that context instead");
  }

  @Override
  protected void assertBeanFactoryActive() {
    if (!isActive()) throw new IllegalStateException(getDisplayName() + " has been closed");
  }

  @Override
  public boolean isActive() {
    return ours.isActive() && bridge.isBehind(ours);
  }

  @Override
  public boolean isClosed() {
    return ours.isClosed();
  }

  @Override
  public boolean isRunning() {
    return ours.isRunning();
  }

  @Override
  public void start() {
    ours.start();
  }

  @Override
  public void stop() {
    ours.stop();
  }

  @Override
  public void close() {
    ours.close();
  }

  @Override
  public void registerShutdownHook() {
    ours.registerShutdownHook();
  }

  @Override
  protected void publishEvent(Object event, @Nullable ResolvableType type) {
    Translation.run(() -> ours.publishEvent(event));
  }

  @Override
  public void addApplicationListener(ApplicationListener<?> listener) {
    events.add(listener);
  }

  @Override
  public void removeApplicationListener(ApplicationListener<?> listener) {
    events.multicaster().removeApplicationListener(listener);
  }

  @Override
  public @Nullable String getMessage(
      String code,
      Object @Nullable [] arguments,
      @Nullable String fallback,
      @Nullable Locale locale) {
    return messages().getMessage(code, arguments, fallback, locale);
  }

  @Override
  public String getMessage(String code, Object @Nullable [] arguments, @Nullable Locale locale) {
    return messages().getMessage(code, arguments, locale);
  }

  @Override
  public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    return messages().getMessage(resolvable, locale);
  }

  private MessageSource messages() {
    return getBeanFactory().getBean(MESSAGE_SOURCE_BEAN_NAME, MessageSource.class);
  }

  /**
   * Libraries test for Spring's classes of resources, so ours are asked only where the kind of
   * context decides.
   */
  private boolean isForSpring(String location) {
    return location.matches("(classpath\\*?|file|jar):.*") || !getProtocolResolvers().isEmpty();
  }

  @Override
  public Resource getResource(String location) {
    return isForSpring(location)
        ? super.getResource(location)
        : toSpring(ours.getResource(location));
  }

  @Override
  public Resource[] getResources(String pattern) throws IOException {
    return isForSpring(pattern)
        ? super.getResources(pattern)
        : Stream.of(ours.getResources(pattern)).map(ContextView::toSpring).toArray(Resource[]::new);
  }

  private static Resource toSpring(dev.beanpole.io.Resource resource) {
    return (Resource) SpringResources.adapt(resource, Resource.class);
  }
}
