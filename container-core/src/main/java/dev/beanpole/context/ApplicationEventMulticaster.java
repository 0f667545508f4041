package dev.beanpole.context;

import dev.beanpole.convert.ResolvableType;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps listeners and hands them events. A context uses its bean named {@code
 * applicationEventMulticaster}.
 */
public interface ApplicationEventMulticaster {
  void addApplicationListener(ApplicationListener<?> listener);

  /** Adds a listener that is fetched by name, when there is an event for it. */
  void addApplicationListenerBean(String listenerBeanName);

  void removeApplicationListener(ApplicationListener<?> listener);

  void removeApplicationListenerBean(String listenerBeanName);

  void removeApplicationListeners(Predicate<ApplicationListener<?>> predicate);

  void removeApplicationListenerBeans(Predicate<String> predicate);

  void removeAllListeners();

  void multicastEvent(ApplicationEvent event);

  /** Hands the event to the listeners of a type. If that is null, the event itself tells it. */
  void multicastEvent(ApplicationEvent event, @Nullable ResolvableType eventType);
}
