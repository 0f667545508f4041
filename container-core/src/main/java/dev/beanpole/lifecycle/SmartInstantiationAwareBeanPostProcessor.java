package dev.beanpole.lifecycle;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** A processor that replaces beans and says so in advance. */
public interface SmartInstantiationAwareBeanPostProcessor
    extends InstantiationAwareBeanPostProcessor {
  /** Returns the type that the bean will have in the end, or null if this does not change it. */
  default @Nullable Class<?> predictBeanType(Class<?> beanClass, String beanName) {
    return null;
  }

  /** Returns the constructors to autowire, or null to leave the choice to the factory. */
  default Constructor<?> @Nullable [] determineCandidateConstructors(
      Class<?> beanClass, String beanName) {
    return null;
  }

  /** Returns what the other members of a cycle get for a bean that is not finished yet. */
  default Object getEarlyBeanReference(Object bean, String beanName) {
    return bean;
  }
}
