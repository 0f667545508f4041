package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeanNotOfRequiredTypeException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Ordering;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fetches the one bean of a type, from this factory or else from its parent. */
record BeansByType(Container container, DefaultListableBeanFactory factory) {
  /** Converts a bean that is not of the type that was asked for. */
  @SuppressWarnings("unchecked")
  <T> T convert(Class<T> type, String name, Object bean) {
    try {
      Object converted = container.conversions().convert(NullBean.unwrap(bean), type, null);
      if (converted != null) return (T) converted;
    } catch (Mismatch e) {
      // Reported below, without the bean's value.
    }
    throw new BeanNotOfRequiredTypeException(name, type, bean.getClass());
  }

  /** Goes on from a search that found nothing, a null bean, or a bean that needs converting. */
  <T> T otherwise(Class<T> type, @Nullable Object found) {
    BeanFactory above = factory.getParentBeanFactory();
    if (found == null && above != null) return above.getBean(type);
    if (found == null || found == NullBean.INSTANCE) throw new NoSuchBeanDefinitionException(type);
    return convert(type, String.valueOf(unique(type)), found);
  }

  <T> T get(Class<T> type, @Nullable Object @Nullable [] arguments) {
    String name = unique(type);
    BeanFactory above = factory.getParentBeanFactory();
    if (name == null && above != null)
      return arguments == null ? above.getBean(type) : above.getBean(type, arguments);
    Object bean = name == null ? null : NullBean.unwrap(container.beans().bean(name, arguments));
    if (name == null || bean == null) throw new NoSuchBeanDefinitionException(type);
    return type.isInstance(bean) ? type.cast(bean) : convert(type, name, bean);
  }

  <T> NamedBeanHolder<T> named(Class<T> type) {
    String name = unique(type);
    if (name != null) return new NamedBeanHolder<>(name, factory.getBean(name, type));
    if (factory.getParentBeanFactory() instanceof AutowireCapableBeanFactory above)
      return above.resolveNamedBean(type);
    throw new NoSuchBeanDefinitionException(type);
  }

  <T> ObjectProvider<T> provider(ResolvableType type, boolean eager) {
    ListingProvider.Lookup lookup =
        arguments -> {
          String name = unique(type.getType());
          BeanFactory above = factory.getParentBeanFactory();
          if (name != null) return NullBean.unwrap(container.beans().bean(name, arguments));
          if (above == null) return null;
          return arguments == null
              ? above.getBeanProvider(type).getIfAvailable()
              : above.getBeanProvider(type).getObject(arguments);
        };
    return new ListingProvider<>(
        factory, type, eager, lookup, new Ordering(container.settings())::sorted);
  }

  @SuppressWarnings("unchecked")
  <T> Map<String, T> all(String[] names) {
    Map<String, T> beans = new LinkedHashMap<>();
    for (String name : names) {
      try {
        Object bean = factory.getBean(name);
        if (bean != NullBean.INSTANCE) beans.put(name, (T) bean);
      } catch (BeanCreationException e) {
        // A bean that lists its own kind while it is being made does not find itself.
        if (!e.contains(BeanCurrentlyInCreationException.class)
            || !container.beans().isMakingAnything()) throw e;
      }
    }
    return beans;
  }

  private @Nullable String unique(Type type) {
    return container.candidates().unique(type);
  }
}
