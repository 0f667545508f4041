package dev.beanpole.env;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A named source of properties. Sources are equal if their names are. */
public abstract class PropertySource<T> {
  protected final String name;
  protected final T source;

  public PropertySource(String name, T source) {
    this.name = requireNonNull(name);
    this.source = requireNonNull(source);
  }

  /** For a source that keeps its data itself. */
  @SuppressWarnings("unchecked")
  public PropertySource(String name) {
    this(name, (T) new Object());
  }

  public String getName() {
    return name;
  }

  public T getSource() {
    return source;
  }

  public boolean containsProperty(String key) {
    return getProperty(key) != null;
  }

  /** Returns the value, or null if this source has none. */
  public abstract @Nullable Object getProperty(String key);

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertySource<?> that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
