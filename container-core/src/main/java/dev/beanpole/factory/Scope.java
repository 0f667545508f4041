package dev.beanpole.factory;

import org.jspecify.annotations.Nullable;

/** Decides when the beans of a custom scope are shared, and when they end. */
public interface Scope {
  /** Returns the current object of that name, making it with the factory if there is none. */
  Object get(String name, ObjectFactory<?> factory);

  /** Removes an object and its callback without running that, and returns the object. */
  @Nullable Object remove(String name);

  /** Takes the callback to run when the object's scope ends. */
  void registerDestructionCallback(String name, Runnable callback);

  default @Nullable Object resolveContextualObject(String key) {
    return null;
  }

  default @Nullable String getConversationId() {
    return null;
  }
}
