package dev.beanpole.definition;

import dev.beanpole.error.NoSuchBeanDefinitionException;

/** Keeps definitions by name, in the order of registration. */
public interface BeanDefinitionRegistry extends AliasRegistry {
  /** Adds a definition, or replaces the one of that name if overriding is allowed. */
  void registerBeanDefinition(String beanName, BeanDefinition definition);

  void removeBeanDefinition(String beanName);

  /** Returns the live definition, or throws {@link NoSuchBeanDefinitionException}. */
  BeanDefinition getBeanDefinition(String beanName);

  boolean containsBeanDefinition(String beanName);

  String[] getBeanDefinitionNames();

  int getBeanDefinitionCount();

  /** Tells whether a bean or an alias has the name. */
  boolean isBeanNameInUse(String beanName);

  /** Tells whether a definition or alias of this name may be replaced. */
  default boolean isBeanDefinitionOverridable(String beanName) {
    return true;
  }
}
