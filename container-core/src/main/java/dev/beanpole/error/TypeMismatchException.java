package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value cannot be converted to the type that is needed. */
public class TypeMismatchException extends BeansException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String propertyName;
  private final @Nullable Class<?> requiredType;

  public TypeMismatchException(
      String message,
      @Nullable String propertyName,
      @Nullable Class<?> requiredType,
      @Nullable Throwable cause) {
    super(
        List.of(new Problem(Problem.Severity.ERROR, "type-mismatch", message, null, List.of())),
        cause);
    this.propertyName = propertyName;
    this.requiredType = requiredType;
  }

  public @Nullable String getPropertyName() {
    return propertyName;
  }

  public @Nullable Class<?> getRequiredType() {
    return requiredType;
  }
}
