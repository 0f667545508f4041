package dev.beanpole.lifecycle;

/** Tells a bean its name, after its properties are set. */
public interface BeanNameAware extends Aware {
  void setBeanName(String name);
}
