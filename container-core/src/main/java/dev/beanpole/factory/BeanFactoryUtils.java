package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.internal.text.Strings;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Queries that include a factory's ancestors. A local bean hides an ancestor's of the same name.
 */
public final class BeanFactoryUtils {
  /** Stands between a class name and a number in the name of a bean that was given none. */
  public static final String GENERATED_BEAN_NAME_SEPARATOR = "#";

  private BeanFactoryUtils() {}

  /** Tells whether the name starts with {@code &}. */
  public static boolean isFactoryDereference(@Nullable String name) {
    return name != null && name.startsWith(BeanFactory.FACTORY_BEAN_PREFIX);
  }

  /** Returns the name without any leading {@code &}. */
  public static String transformedBeanName(String name) {
    return isFactoryDereference(name) ? transformedBeanName(name.substring(1)) : name;
  }

  public static boolean isGeneratedBeanName(@Nullable String name) {
    return name != null && name.contains(GENERATED_BEAN_NAME_SEPARATOR);
  }

  /** Returns a generated name without its number. */
  public static String originalBeanName(String name) {
    return isGeneratedBeanName(name)
        ? name.substring(0, name.indexOf(GENERATED_BEAN_NAME_SEPARATOR))
        : name;
  }

  public static int countBeansIncludingAncestors(ListableBeanFactory factory) {
    return beanNamesIncludingAncestors(factory).length;
  }

  public static String[] beanNamesIncludingAncestors(ListableBeanFactory factory) {
    return beanNamesForTypeIncludingAncestors(factory, Object.class);
  }

  public static String[] beanNamesForTypeIncludingAncestors(
      ListableBeanFactory factory, Class<?> type) {
    return beanNamesForTypeIncludingAncestors(factory, type, true, true);
  }

  public static String[] beanNamesForTypeIncludingAncestors(
      ListableBeanFactory factory, ResolvableType type) {
    return beanNamesForTypeIncludingAncestors(factory, type, true, true);
  }

  public static String[] beanNamesForTypeIncludingAncestors(
      ListableBeanFactory factory,
      Class<?> type,
      boolean includeNonSingletons,
      boolean allowEagerInit) {
    return beanNamesForTypeIncludingAncestors(
        factory, ResolvableType.forClass(type), includeNonSingletons, allowEagerInit);
  }

  public static String[] beanNamesForTypeIncludingAncestors(
      ListableBeanFactory factory,
      ResolvableType type,
      boolean includeNonSingletons,
      boolean allowEagerInit) {
    return names(
        factory, level -> level.getBeanNamesForType(type, includeNonSingletons, allowEagerInit));
  }

  public static String[] beanNamesForAnnotationIncludingAncestors(
      ListableBeanFactory factory, Class<? extends Annotation> annotationType) {
    return names(factory, level -> level.getBeanNamesForAnnotation(annotationType));
  }

  private static String[] names(
      ListableBeanFactory factory, Function<ListableBeanFactory, String[]> query) {
    Set<String> names = new LinkedHashSet<>(List.of(query.apply(factory)));
    if (factory instanceof HierarchicalBeanFactory child
        && child.getParentBeanFactory() instanceof ListableBeanFactory parent) {
      for (String name : names(parent, query)) {
        if (!child.containsLocalBean(name)) names.add(name);
      }
    }
    return Strings.array(names);
  }

  public static <T> Map<String, T> beansOfTypeIncludingAncestors(
      ListableBeanFactory factory, Class<T> type) {
    return beansOfTypeIncludingAncestors(factory, type, true, true);
  }

  public static <T> Map<String, T> beansOfTypeIncludingAncestors(
      ListableBeanFactory factory,
      Class<T> type,
      boolean includeNonSingletons,
      boolean allowEagerInit) {
    Map<String, T> beans =
        new LinkedHashMap<>(factory.getBeansOfType(type, includeNonSingletons, allowEagerInit));
    if (factory instanceof HierarchicalBeanFactory child
        && child.getParentBeanFactory() instanceof ListableBeanFactory parent) {
      beansOfTypeIncludingAncestors(parent, type, includeNonSingletons, allowEagerInit)
          .forEach(
              (name, bean) -> {
                if (!child.containsLocalBean(name)) beans.putIfAbsent(name, bean);
              });
    }
    return beans;
  }

  /** Returns the only bean of the type. Being primary does not count here. */
  public static <T> T beanOfTypeIncludingAncestors(ListableBeanFactory factory, Class<T> type) {
    return beanOfTypeIncludingAncestors(factory, type, true, true);
  }

  public static <T> T beanOfTypeIncludingAncestors(
      ListableBeanFactory factory,
      Class<T> type,
      boolean includeNonSingletons,
      boolean allowEagerInit) {
    return only(
        type, beansOfTypeIncludingAncestors(factory, type, includeNonSingletons, allowEagerInit));
  }

  /** Returns the only bean of the type in this factory alone. */
  public static <T> T beanOfType(ListableBeanFactory factory, Class<T> type) {
    return beanOfType(factory, type, true, true);
  }

  public static <T> T beanOfType(
      ListableBeanFactory factory,
      Class<T> type,
      boolean includeNonSingletons,
      boolean allowEagerInit) {
    return only(type, factory.getBeansOfType(type, includeNonSingletons, allowEagerInit));
  }

  private static <T> T only(Class<T> type, Map<String, T> beans) {
    if (beans.size() > 1) throw new NoUniqueBeanDefinitionException(type, beans.keySet());
    if (beans.isEmpty()) throw new NoSuchBeanDefinitionException(type);
    return beans.values().iterator().next();
  }
}
