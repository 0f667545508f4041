package dev.beanpole.error;

import org.jspecify.annotations.Nullable;

/** A class cannot be instantiated. */
public class BeanInstantiationException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  private final Class<?> beanClass;

  public BeanInstantiationException(Class<?> beanClass, String message) {
    this(beanClass, message, null);
  }

  public BeanInstantiationException(Class<?> beanClass, String message, @Nullable Throwable cause) {
    super("cannot instantiate " + beanClass.getTypeName() + ": " + message, cause);
    this.beanClass = beanClass;
  }

  public Class<?> getBeanClass() {
    return beanClass;
  }
}
