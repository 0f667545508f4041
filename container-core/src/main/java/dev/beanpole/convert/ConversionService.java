package dev.beanpole.convert;

import org.jspecify.annotations.Nullable;

/** A thread-safe set of conversions. */
public interface ConversionService {
  boolean canConvert(@Nullable Class<?> sourceType, Class<?> targetType);

  <T> @Nullable T convert(@Nullable Object source, Class<T> targetType);
}
