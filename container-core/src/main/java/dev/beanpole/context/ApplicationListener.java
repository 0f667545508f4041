package dev.beanpole.context;

import java.util.function.Consumer;

/** Receives the events of its type argument, on the thread that publishes them. */
@FunctionalInterface
public interface ApplicationListener<E extends ApplicationEvent> extends java.util.EventListener {
  void onApplicationEvent(E event);

  /** Tells whether a multicaster with an executor may call this listener through it. */
  default boolean supportsAsyncExecution() {
    return true;
  }

  /** Makes a listener for published objects that are not events. */
  static <T> ApplicationListener<PayloadApplicationEvent<T>> forPayload(Consumer<T> consumer) {
    return event -> consumer.accept(event.getPayload());
  }
}
