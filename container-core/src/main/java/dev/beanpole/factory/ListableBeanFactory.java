package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.factory.internal.settings.NullBean;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A factory that can list its own beans, in the order of registration. {@link BeanFactoryUtils}
 * includes those of its ancestors.
 */
public interface ListableBeanFactory extends BeanFactory {
  boolean containsBeanDefinition(String name);

  int getBeanDefinitionCount();

  String[] getBeanDefinitionNames();

  @Override
  default <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType) {
    return getBeanProvider(requiredType, true);
  }

  @Override
  default <T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType) {
    return getBeanProvider(requiredType, true);
  }

  default <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType, boolean allowEagerInit) {
    return getBeanProvider(ResolvableType.forClass(requiredType), allowEagerInit);
  }

  <T> ObjectProvider<T> getBeanProvider(ResolvableType requiredType, boolean allowEagerInit);

  default String[] getBeanNamesForType(@Nullable ResolvableType type) {
    return getBeanNamesForType(type != null ? type : ResolvableType.forClass(null), true, true);
  }

  /**
   * Returns the names of the beans of a type. Abstract and inner beans are left out.
   *
   * @param allowEagerInit whether a factory bean may be made to learn the type of its product
   */
  String[] getBeanNamesForType(
      ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit);

  default String[] getBeanNamesForType(@Nullable Class<?> type) {
    return getBeanNamesForType(type, true, true);
  }

  default String[] getBeanNamesForType(
      @Nullable Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
    return getBeanNamesForType(ResolvableType.forClass(type), includeNonSingletons, allowEagerInit);
  }

  default <T> Map<String, T> getBeansOfType(@Nullable Class<T> type) {
    return getBeansOfType(type, true, true);
  }

  <T> Map<String, T> getBeansOfType(
      @Nullable Class<T> type, boolean includeNonSingletons, boolean allowEagerInit);

  String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType);

  default Map<String, Object> getBeansWithAnnotation(Class<? extends Annotation> annotationType) {
    Map<String, Object> beans = new LinkedHashMap<>();
    for (String name : getBeanNamesForAnnotation(annotationType)) {
      Object bean = NullBean.unwrap(getBean(name));
      if (bean != null) beans.put(name, bean);
    }
    return beans;
  }

  /** Looks on the bean's class, its supertypes and its factory method. */
  default <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType) {
    return findAnnotationOnBean(name, annotationType, true);
  }

  <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType, boolean allowFactoryBeanInit);
}
