package dev.beanpole.factory.internal.spi;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds to the plans of beans what their classes say about themselves. */
public interface Contributor {
  /**
   * A field to set, or a method to call.
   *
   * @param places what the field, or each parameter, needs. One that is not required takes null.
   * @param required whether a missing bean is an error, or leaves the member alone
   * @param property the property that a definition could set in its place
   */
  record Point(
      Member member, List<Dependency> places, boolean required, @Nullable String property) {}

  /** Returns the constructors to autowire, or null to leave the choice to the definition. */
  default @Nullable List<Executable> constructors(Class<?> type) {
    return null;
  }

  /** Refines what an autowired parameter of a constructor or factory method needs. */
  default Dependency parameter(Executable executable, int index, Dependency plain) {
    return plain;
  }

  /** Returns the members to inject, in order. */
  default List<Point> points(Class<?> type) {
    return List.of();
  }

  /** Returns the methods of the class that are to return beans. */
  default List<DefinitionMetadata.Injection> lookups(Class<?> type) {
    return List.of();
  }

  /** Returns what tells the setters that a definition must call, or null if there are none. */
  default @Nullable Predicate<Method> requiredSetters(AbstractBeanDefinition definition) {
    return null;
  }

  default List<Method> initMethods(Class<?> type) {
    return List.of();
  }

  default List<Method> destroyMethods(Class<?> type) {
    return List.of();
  }
}
