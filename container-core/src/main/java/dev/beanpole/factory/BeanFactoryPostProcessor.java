package dev.beanpole.factory;

/** Changes definitions after they are read and before beans are made from them. */
@FunctionalInterface
public interface BeanFactoryPostProcessor {
  void postProcessBeanFactory(ConfigurableListableBeanFactory factory);
}
