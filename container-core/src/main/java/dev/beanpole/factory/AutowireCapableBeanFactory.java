package dev.beanpole.factory;

/** Applies a factory's wiring and callbacks to objects that it does not keep. */
public interface AutowireCapableBeanFactory extends BeanFactory {
  int AUTOWIRE_NO = 0;
  int AUTOWIRE_BY_NAME = 1;
  int AUTOWIRE_BY_TYPE = 2;
  int AUTOWIRE_CONSTRUCTOR = 3;

  /** Makes and initialises an object. Its constructor is autowired if it needs arguments. */
  <T> T createBean(Class<T> type);

  Object createBean(Class<?> type, int autowireMode, boolean dependencyCheck);

  /** Makes and wires an object without initialising it. */
  Object autowire(Class<?> type, int autowireMode, boolean dependencyCheck);

  /** Lets annotations and processors inject into an object. */
  void autowireBean(Object bean);

  void autowireBeanProperties(Object bean, int autowireMode, boolean dependencyCheck);

  /** Sets the properties that a definition states. */
  void applyBeanPropertyValues(Object bean, String name);

  /** Wires and initialises an object by a definition. Processors may replace it. */
  Object configureBean(Object bean, String name);

  /** Runs the aware callbacks, the processors and the init callbacks. */
  Object initializeBean(Object bean, String name);

  Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name);

  Object applyBeanPostProcessorsAfterInitialization(Object bean, String name);

  void destroyBean(Object bean);

  /** Like {@link #getBean(Class)}, with the bean's name. */
  <T> NamedBeanHolder<T> resolveNamedBean(Class<T> requiredType);
}
