package dev.beanpole.factory;

import dev.beanpole.lifecycle.Aware;

/** Hands a bean the factory that made it. */
public interface BeanFactoryAware extends Aware {
  void setBeanFactory(BeanFactory factory);
}
