package dev.beanpole.context;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.HierarchicalBeanFactory;
import dev.beanpole.factory.ListableBeanFactory;
import dev.beanpole.factory.ObjectProvider;
import dev.beanpole.io.DefaultResourceLoader;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The half of a context that only passes calls on to its factory. */
abstract class FactoryFacade extends DefaultResourceLoader
    implements ListableBeanFactory, HierarchicalBeanFactory {
  FactoryFacade() {}

  /** Returns the factory, or fails if the context is not active. */
  abstract DefaultListableBeanFactory active();

  /** Returns the factory, which knows its names whether or not the context is active. */
  public abstract ConfigurableListableBeanFactory getBeanFactory();

  @Override
  public Object getBean(String name) {
    return active().getBean(name);
  }

  @Override
  public <T> T getBean(String name, Class<T> requiredType) {
    return active().getBean(name, requiredType);
  }

  @Override
  public Object getBean(String name, @Nullable Object @Nullable ... arguments) {
    return active().getBean(name, arguments);
  }

  @Override
  public <T> T getBean(Class<T> requiredType) {
    return active().getBean(requiredType);
  }

  @Override
  public <T> T getBean(Class<T> requiredType, @Nullable Object @Nullable ... arguments) {
    return active().getBean(requiredType, arguments);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType) {
    return active().getBeanProvider(requiredType);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType) {
    return active().getBeanProvider(requiredType);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType, boolean allowEagerInit) {
    return active().getBeanProvider(requiredType, allowEagerInit);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(
      ResolvableType requiredType, boolean allowEagerInit) {
    return active().getBeanProvider(requiredType, allowEagerInit);
  }

  @Override
  public boolean isSingleton(String name) {
    return active().isSingleton(name);
  }

  @Override
  public boolean isPrototype(String name) {
    return active().isPrototype(name);
  }

  @Override
  public boolean isTypeMatch(String name, ResolvableType type) {
    return active().isTypeMatch(name, type);
  }

  @Override
  public boolean isTypeMatch(String name, Class<?> type) {
    return active().isTypeMatch(name, type);
  }

  @Override
  public @Nullable Class<?> getType(String name) {
    return active().getType(name);
  }

  @Override
  public @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit) {
    return active().getType(name, allowFactoryBeanInit);
  }

  @Override
  public String[] getBeanNamesForType(
      ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit) {
    return active().getBeanNamesForType(type, includeNonSingletons, allowEagerInit);
  }

  @Override
  public <T> Map<String, T> getBeansOfType(
      @Nullable Class<T> type, boolean includeNonSingletons, boolean allowEagerInit) {
    return active().getBeansOfType(type, includeNonSingletons, allowEagerInit);
  }

  @Override
  public String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType) {
    return active().getBeanNamesForAnnotation(annotationType);
  }

  @Override
  public <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType, boolean allowFactoryBeanInit) {
    return active().findAnnotationOnBean(name, annotationType, allowFactoryBeanInit);
  }

  @Override
  public boolean containsBean(String name) {
    return getBeanFactory().containsBean(name);
  }

  @Override
  public boolean containsLocalBean(String name) {
    return getBeanFactory().containsLocalBean(name);
  }

  @Override
  public String[] getAliases(String name) {
    return getBeanFactory().getAliases(name);
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    return getBeanFactory().containsBeanDefinition(name);
  }

  @Override
  public int getBeanDefinitionCount() {
    return getBeanFactory().getBeanDefinitionCount();
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return getBeanFactory().getBeanDefinitionNames();
  }
}
