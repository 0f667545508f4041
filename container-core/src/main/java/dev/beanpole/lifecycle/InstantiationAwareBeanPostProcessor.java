package dev.beanpole.lifecycle;

import dev.beanpole.definition.PropertyValues;
import org.jspecify.annotations.Nullable;

/** A processor that also takes part before a bean's properties are set. */
public interface InstantiationAwareBeanPostProcessor extends BeanPostProcessor {
  /** Returns an object to use in place of making the bean, or null. */
  default @Nullable Object postProcessBeforeInstantiation(Class<?> beanClass, String beanName) {
    return null;
  }

  /** Returns false to leave the bean's properties unset. */
  default boolean postProcessAfterInstantiation(Object bean, String beanName) {
    return true;
  }

  /** Returns the property values to set, or null to set none. */
  default @Nullable PropertyValues postProcessProperties(
      PropertyValues values, Object bean, String beanName) {
    return values;
  }
}
