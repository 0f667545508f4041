package dev.beanpole.error;

/** A property has no public getter. */
public class NotReadablePropertyException extends InvalidPropertyException {
  private static final long serialVersionUID = 1L;

  public NotReadablePropertyException(Class<?> beanClass, String propertyName, Problem problem) {
    super(beanClass, propertyName, problem, null);
  }
}
