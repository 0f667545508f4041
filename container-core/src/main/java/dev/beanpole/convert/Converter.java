package dev.beanpole.convert;

import org.jspecify.annotations.Nullable;

/** Converts objects of one type to another. */
@FunctionalInterface
public interface Converter<S, T extends @Nullable Object> {
  /** Converts a value, which is never null. */
  @Nullable T convert(S source);

  default <U> Converter<S, U> andThen(Converter<? super T, ? extends U> after) {
    return source -> {
      T first = convert(source);
      return first == null ? null : after.convert(first);
    };
  }
}
