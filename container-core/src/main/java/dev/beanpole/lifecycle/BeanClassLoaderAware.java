package dev.beanpole.lifecycle;

/** Tells a bean which class loader the factory loads bean classes with. */
public interface BeanClassLoaderAware extends Aware {
  void setBeanClassLoader(ClassLoader classLoader);
}
