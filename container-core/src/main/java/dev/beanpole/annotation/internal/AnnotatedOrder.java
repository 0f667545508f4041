package dev.beanpole.annotation.internal;

import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @Order} and {@code @Priority} for those who need them whether or not annotations are
 * switched on.
 */
public final class AnnotatedOrder {
  private AnnotatedOrder() {}

  public static @Nullable Integer of(Class<?> type) {
    return AnnotationDialect.inherited(type, "Order", "Priority");
  }
}
