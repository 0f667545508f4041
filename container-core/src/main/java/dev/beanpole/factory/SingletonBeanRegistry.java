package dev.beanpole.factory;

import org.jspecify.annotations.Nullable;

/** Keeps shared objects by name. */
public interface SingletonBeanRegistry {
  /** Adds a finished object, which gets no callbacks. The name must be free. */
  void registerSingleton(String name, Object singleton);

  /** Returns a singleton that exists already, or null. */
  @Nullable Object getSingleton(String name);

  boolean containsSingleton(String name);

  String[] getSingletonNames();

  int getSingletonCount();
}
