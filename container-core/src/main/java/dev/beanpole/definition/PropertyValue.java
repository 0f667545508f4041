package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A property's name or path, and the value to set. */
public final class PropertyValue {
  private final String name;
  private final @Nullable Object value;
  private boolean optional;
  private @Nullable Object source;

  public PropertyValue(String name, @Nullable Object value) {
    this.name = requireNonNull(name);
    this.value = value;
  }

  public PropertyValue(PropertyValue original) {
    this(original, original.value);
  }

  /** Copies a property with another value. */
  public PropertyValue(PropertyValue original, @Nullable Object value) {
    this(original.name, value);
    this.optional = original.optional;
    this.source = original.source;
  }

  public String getName() {
    return name;
  }

  public @Nullable Object getValue() {
    return value;
  }

  /** Tells whether the value is dropped when the bean has no such property. */
  public boolean isOptional() {
    return optional;
  }

  public void setOptional(boolean optional) {
    this.optional = optional;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertyValue that
        && name.equals(that.name)
        && Objects.deepEquals(value, that.value);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "property '" + name + "'";
  }
}
