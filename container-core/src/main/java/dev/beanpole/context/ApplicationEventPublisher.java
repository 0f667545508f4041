package dev.beanpole.context;

/** Sends events to listeners. A listener's exception reaches the caller. */
@FunctionalInterface
public interface ApplicationEventPublisher {
  default void publishEvent(ApplicationEvent event) {
    publishEvent((Object) event);
  }

  /** Publishes an event, or any other object inside a {@link PayloadApplicationEvent}. */
  void publishEvent(Object event);
}
