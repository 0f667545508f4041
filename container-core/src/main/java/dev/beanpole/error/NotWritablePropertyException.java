package dev.beanpole.error;

/** A property has no public setter. */
public class NotWritablePropertyException extends InvalidPropertyException {
  private static final long serialVersionUID = 1L;

  public NotWritablePropertyException(Class<?> beanClass, String propertyName, Problem problem) {
    super(beanClass, propertyName, problem, null);
  }
}
