package dev.beanpole.definition;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text from a bean file, optionally with the type to convert it to. */
public final class TypedStringValue {
  private @Nullable String value;
  private @Nullable Object targetType;
  private @Nullable Object source;

  public TypedStringValue(@Nullable String value) {
    this.value = value;
  }

  public TypedStringValue(@Nullable String value, Class<?> targetType) {
    this.value = value;
    this.targetType = targetType;
  }

  public TypedStringValue(@Nullable String value, String targetTypeName) {
    this.value = value;
    this.targetType = targetTypeName;
  }

  /** Returns the text, which is null for {@code <null/>}. */
  public @Nullable String getValue() {
    return value;
  }

  public void setValue(@Nullable String value) {
    this.value = value;
  }

  /** Tells whether the type was given as a class, and not by name or not at all. */
  public boolean hasTargetType() {
    return targetType instanceof Class;
  }

  public Class<?> getTargetType() {
    if (targetType instanceof Class<?> type) return type;
    throw new IllegalStateException("the value has no target class");
  }

  public void setTargetType(Class<?> targetType) {
    this.targetType = targetType;
  }

  public @Nullable String getTargetTypeName() {
    return targetType instanceof Class<?> type ? type.getName() : (String) targetType;
  }

  public void setTargetTypeName(@Nullable String targetTypeName) {
    this.targetType = targetTypeName;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypedStringValue that
        && Objects.equals(value, that.value)
        && Objects.equals(getTargetTypeName(), that.getTargetTypeName());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
