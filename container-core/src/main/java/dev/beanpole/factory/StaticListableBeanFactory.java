package dev.beanpole.factory;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanIsNotAFactoryException;
import dev.beanpole.error.BeanNotOfRequiredTypeException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves objects that the program made itself. It runs no callbacks on them. */
public class StaticListableBeanFactory implements ListableBeanFactory {
  private final Map<String, Object> beans;

  public StaticListableBeanFactory() {
    this(Collections.synchronizedMap(new LinkedHashMap<>()));
  }

  /** Serves the given map itself, so later changes to it show. */
  public StaticListableBeanFactory(Map<String, Object> beans) {
    this.beans = beans;
  }

  /** Adds or replaces an object. */
  public void addBean(String name, Object bean) {
    beans.put(name, requireNonNull(bean));
  }

  private Object held(String name) {
    Object bean = beans.get(BeanFactoryUtils.transformedBeanName(name));
    if (bean != null) return bean;
    throw new NoSuchBeanDefinitionException(
        name,
        null,
        Problems.error(
            "unknown-bean",
            "no bean is named '" + name + "'",
            null,
            Spelling.suggest(name, List.of(getBeanDefinitionNames()))));
  }

  /** Returns the factory bean whose product the name stands for, or null. */
  private @Nullable FactoryBean<?> adapter(String name) {
    return held(name) instanceof FactoryBean<?> factory
            && !BeanFactoryUtils.isFactoryDereference(name)
        ? factory
        : null;
  }

  @Override
  public Object getBean(String name) {
    Object bean = held(name);
    if (BeanFactoryUtils.isFactoryDereference(name) && !(bean instanceof FactoryBean))
      throw new BeanIsNotAFactoryException(name, FactoryBean.class, bean.getClass());
    FactoryBean<?> adapter = adapter(name);
    try {
      if (adapter != null) bean = adapter.getObject();
    } catch (Exception e) {
      throw new BeanCreationException(name, "getObject() threw " + e.getClass().getName(), e);
    }
    if (bean == null) throw new BeanCreationException(name, "getObject() returned null");
    return bean;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> T getBean(String name, @Nullable Class<T> requiredType) {
    Object bean = getBean(name);
    if (requiredType != null && !Classes.accepts(requiredType, bean))
      throw new BeanNotOfRequiredTypeException(name, requiredType, bean.getClass());
    return (T) bean;
  }

  /** Accepts no arguments, since nothing is made here. */
  @Override
  public Object getBean(String name, @Nullable Object @Nullable ... arguments) {
    requireNone(arguments);
    return getBean(name);
  }

  private static void requireNone(@Nullable Object @Nullable [] arguments) {
    if (arguments != null && arguments.length > 0)
      throw new UnsupportedOperationException(
          "a StaticListableBeanFactory makes no beans, so it takes no arguments");
  }

  @Override
  public <T> T getBean(Class<T> requiredType) {
    return getBeanProvider(requiredType).getObject();
  }

  @Override
  public <T> T getBean(Class<T> requiredType, @Nullable Object @Nullable ... arguments) {
    requireNone(arguments);
    return getBean(requiredType);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(
      ResolvableType requiredType, boolean allowEagerInit) {
    ListingProvider.Lookup lookup =
        arguments -> {
          String[] names = getBeanNamesForType(requiredType);
          if (names.length > 1)
            throw new NoUniqueBeanDefinitionException(requiredType.toClass(), names);
          return names.length == 0 ? null : getBean(names[0], arguments);
        };
    return new ListingProvider<>(
        this, requiredType, allowEagerInit, lookup, new Ordering(null)::sorted);
  }

  @Override
  public boolean containsBean(String name) {
    Object bean = beans.get(BeanFactoryUtils.transformedBeanName(name));
    return BeanFactoryUtils.isFactoryDereference(name) ? bean instanceof FactoryBean : bean != null;
  }

  @Override
  public boolean isSingleton(String name) {
    FactoryBean<?> adapter = adapter(name);
    return adapter == null || adapter.isSingleton();
  }

  @Override
  public boolean isPrototype(String name) {
    return !isSingleton(name)
        || (adapter(name) instanceof SmartFactoryBean<?> smart && smart.isPrototype());
  }

  @Override
  public boolean isTypeMatch(String name, ResolvableType type) {
    Class<?> actual = getType(name);
    return actual != null && type.isAssignableFrom(actual);
  }

  @Override
  public boolean isTypeMatch(String name, @Nullable Class<?> type) {
    return isTypeMatch(name, ResolvableType.forClass(type));
  }

  @Override
  public @Nullable Class<?> getType(String name) {
    FactoryBean<?> adapter = adapter(name);
    return adapter != null ? adapter.getObjectType() : held(name).getClass();
  }

  @Override
  public @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit) {
    return getType(name);
  }

  @Override
  public String[] getAliases(String name) {
    return new String[0];
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    return beans.containsKey(name);
  }

  @Override
  public int getBeanDefinitionCount() {
    return beans.size();
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return Strings.array(beans.keySet());
  }

  @Override
  public String[] getBeanNamesForType(
      @Nullable ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit) {
    if (type == null)
      return getBeanNamesForType(Object.class, includeNonSingletons, allowEagerInit);
    List<String> names = new ArrayList<>();
    for (String name : getBeanDefinitionNames()) {
      if (isTypeMatch(name, type) && (includeNonSingletons || isSingleton(name))) names.add(name);
      else if (adapter(name) != null && isTypeMatch("&" + name, type)) names.add("&" + name);
    }
    return Strings.array(names);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> Map<String, T> getBeansOfType(
      @Nullable Class<T> type, boolean includeNonSingletons, boolean allowEagerInit) {
    Map<String, T> found = new LinkedHashMap<>();
    for (String name : getBeanNamesForType(type, includeNonSingletons, allowEagerInit))
      found.put(name, (T) getBean(name));
    return found;
  }

  @Override
  public String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType) {
    return Arrays.stream(getBeanDefinitionNames())
        .filter(name -> findAnnotationOnBean(name, annotationType) != null)
        .toArray(String[]::new);
  }

  @Override
  public <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType, boolean allowFactoryBeanInit) {
    Class<?> type = getType(name);
    return type == null ? null : Annotations.onHierarchy(type, annotationType);
  }
}
