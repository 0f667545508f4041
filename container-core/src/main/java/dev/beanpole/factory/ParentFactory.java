package dev.beanpole.factory;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.factory.internal.spi.Parent;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any bean factory, as a child's engine sees it. */
record ParentFactory(BeanFactory factory) implements Parent {
  static Parent of(BeanFactory factory) {
    return new ParentFactory(factory);
  }

  @Override
  public Object bean(String name, @Nullable Object @Nullable [] arguments) {
    return arguments == null ? factory.getBean(name) : factory.getBean(name, arguments);
  }

  @Override
  public boolean contains(String name) {
    return factory.containsBean(name);
  }

  @Override
  public List<String> namesFor(Class<?> type, boolean eager) {
    return factory instanceof ListableBeanFactory listable
        ? List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(listable, type, true, eager))
        : List.of();
  }

  /** A subclass of the program's may list other beans. */
  @Override
  public List<String> favourites(Class<?> type, List<String> names) {
    return factory instanceof DefaultListableBeanFactory own
            && own.getClass().getName().startsWith("dev.beanpole.")
        ? own.container.candidates().crowds().favourites(type, names)
        : namesFor(type, true);
  }

  @Override
  public @Nullable Type typeOf(String name) {
    return factory instanceof DefaultListableBeanFactory own
        ? own.container.oracle().genericTypeOf(name)
        : factory.getType(name);
  }

  @Override
  public @Nullable AbstractBeanDefinition definition(String name) {
    try {
      return factory instanceof ConfigurableBeanFactory configurable && factory.containsBean(name)
          ? (AbstractBeanDefinition) configurable.getMergedBeanDefinition(name)
          : null;
    } catch (NoSuchBeanDefinitionException e) {
      return null; // A registered singleton.
    }
  }
}
