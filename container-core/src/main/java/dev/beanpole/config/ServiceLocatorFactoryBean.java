package dev.beanpole.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeansException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.lifecycle.InitializingBean;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Implements an interface of your own whose methods fetch beans: {@code Parser parser()} by type,
 * and {@code Parser parser(String id)} by name.
 */
public class ServiceLocatorFactoryBean
    implements FactoryBean<Object>, BeanFactoryAware, InitializingBean {
  private @Nullable Class<?> locatorInterface;
  private @Nullable Constructor<Exception> exceptionConstructor;
  private Properties mappings = new Properties();
  private @Nullable BeanFactory factory;
  private @Nullable Object locator;

  public ServiceLocatorFactoryBean() {}

  public void setServiceLocatorInterface(Class<?> locatorInterface) {
    this.locatorInterface = locatorInterface;
  }

  /** Sets what a failed look-up throws. Its constructor takes a message, a cause, or both. */
  @SuppressWarnings("unchecked")
  public void setServiceLocatorExceptionClass(Class<? extends Exception> exceptionClass) {
    if (!Exception.class.isAssignableFrom(exceptionClass))
      throw new IllegalArgumentException(exceptionClass.getName() + " is not an Exception");
    for (Class<?>[] parameters :
        new Class<?>[][] {{String.class, Throwable.class}, {Throwable.class}, {String.class}}) {
      exceptionConstructor =
          (Constructor<Exception>) Declarations.constructor(exceptionClass, parameters);
      if (exceptionConstructor != null && exceptionConstructor.trySetAccessible()) return;
    }
    throw new IllegalArgumentException(
        exceptionClass.getName() + " needs a constructor that takes a String, a Throwable or both");
  }

  /**
   * Maps the ids that callers pass to the names of beans. The empty id stands for none and for
   * null.
   */
  public void setServiceMappings(Properties mappings) {
    this.mappings = mappings;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
  }

  @Override
  public void afterPropertiesSet() {
    Class<?> type = locatorInterface;
    if (type == null || !type.isInterface())
      throw new IllegalArgumentException("set serviceLocatorInterface to an interface");
    locator =
        Proxies.ofInterfaces(
            type.getClassLoader(),
            new Class<?>[] {type},
            "service locator " + type.getName(),
            (proxy, method, arguments) -> locate(method, arguments));
  }

  private Object locate(Method method, @Nullable Object[] arguments) throws Exception {
    if (arguments.length > 1 || method.getReturnType() == void.class)
      throw new UnsupportedOperationException(
          method.getName() + " must take at most an id, and return a bean");
    String id = arguments.length == 0 ? "" : Objects.toString(arguments[0], "");
    String name = mappings.getProperty(id, id);
    try {
      BeanFactory beans = requireNonNull(factory);
      return name.isEmpty()
          ? beans.getBean(method.getReturnType())
          : beans.getBean(name, method.getReturnType());
    } catch (BeansException e) {
      if (exceptionConstructor == null) throw e;
      throw exceptionConstructor.newInstance(
          Stream.of(exceptionConstructor.getParameterTypes())
              .map(type -> type == String.class ? e.getMessage() : e)
              .toArray());
    }
  }

  @Override
  public @Nullable Object getObject() {
    return locator;
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    return locatorInterface;
  }
}
