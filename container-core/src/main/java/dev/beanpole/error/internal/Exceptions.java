package dev.beanpole.error.internal;

import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.error.BeanInstantiationException;
import dev.beanpole.error.BeanIsNotAFactoryException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.NotWritablePropertyException;
import dev.beanpole.error.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exceptions that the start-up path may throw. The JVM loads each exception class that a class
 * names when it verifies that class, so these are named here and returned as their supertype.
 */
public final class Exceptions {
  private Exceptions() {}

  public static BeansException noSuchBean(@Nullable String name, Problem problem) {
    return new NoSuchBeanDefinitionException(name, null, problem);
  }

  public static BeansException notAFactory(String name, Class<?> factoryType, Object bean) {
    return new BeanIsNotAFactoryException(name, factoryType, bean.getClass());
  }

  public static BeansException needsItself(String singleton) {
    Problem problem = Problems.error("cycle", "singleton '" + singleton + "' needs itself", null);
    return new BeanCurrentlyInCreationException(singleton, List.of(problem), null);
  }

  public static BeansException closing(String singleton) {
    String message =
        "singleton '" + singleton + "' cannot be made while the singletons are destroyed";
    return new BeanCreationNotAllowedException(
        singleton, List.of(Problems.error("closing", message, null)), null);
  }

  public static BeansException notInstantiable(Class<?> type, String reason) {
    return new BeanInstantiationException(type, reason);
  }

  public static BeansException notWritable(Class<?> type, String property, Problem problem) {
    return new NotWritablePropertyException(
        type, property, Problems.error(problem.code(), problem.message(), null));
  }

  public static BeansException badDefinition(Problem problem, @Nullable Throwable cause) {
    return new BeanDefinitionStoreException(null, List.of(problem), cause);
  }

  public static BeansException notInitialized(Problem problem, Throwable cause) {
    return new BeanInitializationException(List.of(problem), cause);
  }
}
