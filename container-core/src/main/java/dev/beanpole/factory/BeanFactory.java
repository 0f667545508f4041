package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import org.jspecify.annotations.Nullable;

/** Gives out beans by name or type. A name may be an alias. All methods are thread-safe. */
public interface BeanFactory {
  /** Put before a {@link FactoryBean}'s name, asks for the factory itself and not its product. */
  String FACTORY_BEAN_PREFIX = "&";

  /**
   * Returns the bean, making it if need be. For a bean that is null, the result is an object that
   * equals null.
   */
  Object getBean(String name);

  /** Returns the bean as the type, converting it if that is possible. */
  <T> T getBean(String name, Class<T> requiredType);

  /** Returns the bean. If a new one is made, the arguments replace those of the definition. */
  Object getBean(String name, @Nullable Object @Nullable ... arguments);

  /** Returns the only bean of the type, or the primary one. */
  <T> T getBean(Class<T> requiredType);

  <T> T getBean(Class<T> requiredType, @Nullable Object @Nullable ... arguments);

  /** Returns a handle that looks beans of the type up each time it is asked. */
  <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType);

  <T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType);

  /** Tells whether this factory or an ancestor has a definition or a singleton of that name. */
  boolean containsBean(String name);

  boolean isSingleton(String name);

  boolean isPrototype(String name);

  boolean isTypeMatch(String name, ResolvableType type);

  default boolean isTypeMatch(String name, Class<?> type) {
    return isTypeMatch(name, ResolvableType.forClass(type));
  }

  /** Returns the bean's type without making it, or null if that cannot be known. */
  default @Nullable Class<?> getType(String name) {
    return getType(name, true);
  }

  @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit);

  /** Returns the bean's other names. For an alias, the bean's own name comes first. */
  String[] getAliases(String name);
}
