package dev.beanpole.factory;

/** A factory bean that says more about its product. */
public interface SmartFactoryBean<T> extends FactoryBean<T> {
  /** Tells whether each product is independent of the others. */
  default boolean isPrototype() {
    return false;
  }

  /** Tells whether to make the product along with the eager singletons. */
  default boolean isEagerInit() {
    return false;
  }
}
