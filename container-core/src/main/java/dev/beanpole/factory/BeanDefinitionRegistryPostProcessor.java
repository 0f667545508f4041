package dev.beanpole.factory;

import dev.beanpole.definition.BeanDefinitionRegistry;

/** Adds or removes definitions before the other factory post-processors run. */
public interface BeanDefinitionRegistryPostProcessor extends BeanFactoryPostProcessor {
  void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry);

  @Override
  default void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
}
