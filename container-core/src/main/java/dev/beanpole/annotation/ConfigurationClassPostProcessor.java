package dev.beanpole.annotation;

import dev.beanpole.annotation.internal.Configurations;
import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.factory.BeanDefinitionRegistryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.lifecycle.PriorityOrdered;

/**
 * Registers the beans that the {@link Configuration} classes among the definitions declare. {@code
 * <context:annotation-config/>} declares one.
 */
public final class ConfigurationClassPostProcessor
    implements BeanDefinitionRegistryPostProcessor, PriorityOrdered {
  public ConfigurationClassPostProcessor() {}

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
    Configurations.registerAll(
        registry instanceof GenericApplicationContext context
            ? context.getDefaultListableBeanFactory()
            : registry);
  }

  /** Does the same for a program that applies the processor by hand. A class is read only once. */
  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    if (Container.of(factory).plugins().isApplied(Configurations.class)) return;
    Configurations.registerAll((BeanDefinitionRegistry) factory);
  }
}
