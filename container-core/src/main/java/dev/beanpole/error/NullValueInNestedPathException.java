package dev.beanpole.error;

/** A property on the way along a path is null. */
public class NullValueInNestedPathException extends InvalidPropertyException {
  private static final long serialVersionUID = 1L;

  public NullValueInNestedPathException(Class<?> beanClass, String propertyName, Problem problem) {
    super(beanClass, propertyName, problem, null);
  }
}
