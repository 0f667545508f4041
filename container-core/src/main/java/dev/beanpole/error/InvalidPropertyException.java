package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property path cannot be followed. */
public class InvalidPropertyException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  private final Class<?> beanClass;
  private final String propertyName;

  public InvalidPropertyException(
      Class<?> beanClass, String propertyName, Problem problem, @Nullable Throwable cause) {
    super(List.of(problem), cause);
    this.beanClass = beanClass;
    this.propertyName = propertyName;
  }

  public Class<?> getBeanClass() {
    return beanClass;
  }

  public String getPropertyName() {
    return propertyName;
  }
}
