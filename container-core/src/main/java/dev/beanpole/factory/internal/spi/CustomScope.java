package dev.beanpole.factory.internal.spi;

import java.util.function.Supplier;

/** A scope that the program registered. */
public interface CustomScope {
  Object get(String name, Supplier<Object> creator);

  void onDestruction(String name, Runnable callback);
}
