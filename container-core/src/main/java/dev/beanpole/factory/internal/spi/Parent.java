package dev.beanpole.factory.internal.spi;

import dev.beanpole.definition.AbstractBeanDefinition;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The factory above this one. */
public interface Parent {
  Object bean(String name, @Nullable Object @Nullable [] arguments);

  boolean contains(String name);

  /** Returns the names of the beans of a class, here and further up. */
  List<String> namesFor(Class<?> type, boolean eager);

  /**
   * Like {@link #namesFor}, but of many beans it may leave out those that are not primary and have
   * none of the names.
   */
  List<String> favourites(Class<?> type, List<String> names);

  @Nullable Type typeOf(String name);

  /** Returns the merged definition, if the bean has one and the factory shows it. */
  @Nullable AbstractBeanDefinition definition(String name);
}
