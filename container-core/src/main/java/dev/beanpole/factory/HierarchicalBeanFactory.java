package dev.beanpole.factory;

import org.jspecify.annotations.Nullable;

/** A factory that turns to a parent for the beans that it lacks. */
public interface HierarchicalBeanFactory extends BeanFactory {
  @Nullable BeanFactory getParentBeanFactory();

  boolean containsLocalBean(String name);
}
