package dev.beanpole.factory;

import dev.beanpole.definition.BeanDefinition;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The whole of a factory, as a {@link BeanFactoryPostProcessor} sees it. */
public interface ConfigurableListableBeanFactory
    extends ListableBeanFactory, AutowireCapableBeanFactory, ConfigurableBeanFactory {
  /** Keeps properties of this type from being autowired. */
  void ignoreDependencyType(Class<?> type);

  /** Keeps the setters of this interface from being autowired. */
  void ignoreDependencyInterface(Class<?> type);

  /** Offers autowiring an object that is no bean, or an {@link ObjectFactory} of such objects. */
  void registerResolvableDependency(Class<?> type, @Nullable Object value);

  /** Returns the live definition. */
  BeanDefinition getBeanDefinition(String name);

  /** Returns the names of the definitions, and then those of the registered singletons. */
  Iterator<String> getBeanNamesIterator();

  /** Drops the plans and predicted types. Changes to definitions take effect without this. */
  void clearMetadataCache();

  /** Notes that set-up is over. Definitions can still be changed. */
  void freezeConfiguration();

  boolean isConfigurationFrozen();

  /** Makes every singleton that is not lazy, in the order of registration. */
  void preInstantiateSingletons();
}
