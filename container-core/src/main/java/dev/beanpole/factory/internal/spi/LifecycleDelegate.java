package dev.beanpole.factory.internal.spi;

/** Another library's object that starts and stops some of a context's beans in its place. */
public interface LifecycleDelegate {
  boolean takesOver(Object bean);

  /** With {@code automatic}, the context is being refreshed. */
  void start(boolean automatic);

  void stop(boolean closing);
}
