package dev.beanpole.factory;

/** Gives an object on demand. */
@FunctionalInterface
public interface ObjectFactory<T> {
  T getObject();
}
