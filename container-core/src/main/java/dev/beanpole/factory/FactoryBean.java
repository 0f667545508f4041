package dev.beanpole.factory;

import org.jspecify.annotations.Nullable;

/** A bean whose name stands for the object that it makes. */
public interface FactoryBean<T> {
  /** A definition's attribute that states the product's class, for queries by type. */
  String OBJECT_TYPE_ATTRIBUTE = "factoryBeanObjectType";

  @Nullable T getObject() throws Exception;

  /** Returns the product's type, or null if that is not known yet. */
  @Nullable Class<?> getObjectType();

  /** Tells whether the product is made once and shared. */
  default boolean isSingleton() {
    return true;
  }
}
