package dev.beanpole.convert;

import dev.beanpole.error.TypeMismatchException;
import org.jspecify.annotations.Nullable;

/** Converts values by the rules that the container uses for properties. */
public interface TypeConverter {
  /** Returns the value as the type, or throws {@link TypeMismatchException}. */
  <T> @Nullable T convertIfNecessary(@Nullable Object value, @Nullable Class<T> requiredType);
}
