package dev.beanpole.factory.internal.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scope that the program registered. */
public interface CustomScope {
  Object get(String name, Supplier<Object> creator);

  void onDestruction(String name, Runnable callback);

  /** Returns what a bare name in an expression means for the beans of this scope, or null. */
  @Nullable Object contextual(String key);
}
