package dev.beanpole.lifecycle;

/** A processor that also runs before a bean's own destroy callbacks. */
public interface DestructionAwareBeanPostProcessor extends BeanPostProcessor {
  void postProcessBeforeDestruction(Object bean, String beanName);

  /** Tells whether to run for this bean. */
  default boolean requiresDestruction(Object bean) {
    return true;
  }
}
