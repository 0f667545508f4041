package dev.beanpole.lifecycle;

import org.jspecify.annotations.Nullable;

/**
 * Sees, and may replace, each new bean. Returning null keeps the bean and skips later processors.
 */
public interface BeanPostProcessor {
  /** Runs after the properties are set and before the init callbacks. */
  default @Nullable Object postProcessBeforeInitialization(Object bean, String beanName) {
    return bean;
  }

  /** Runs after the init callbacks, and on the products of factory beans. */
  default @Nullable Object postProcessAfterInitialization(Object bean, String beanName) {
    return bean;
  }
}
