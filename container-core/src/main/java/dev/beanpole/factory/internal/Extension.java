package dev.beanpole.factory.internal;

import dev.beanpole.factory.internal.spi.Inspection;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * The one door for our own modules under {@code extensions/}. It is a service, and is looked for
 * only when a container meets what the core cannot serve: a foreign element, one of Spring's
 * classes, or annotations. Each container has its own instance.
 */
public interface Extension {
  /** Where two extensions have the same name or namespace, the lower rank wins. */
  default int rank() {
    return 0;
  }

  /**
   * Adds dialects for callbacks, and contributors to plans. This may happen while beans are being
   * made.
   */
  default void install(Container container) {}

  /** Returns the class that one of Spring's names stands for, or null to leave that to others. */
  default @Nullable Class<?> standIn(String name, ClassLoader loader) {
    return null;
  }

  /**
   * Switches on what an {@code @Enable...} annotation stands for. Returns false if it is not this
   * extension's.
   */
  default boolean enable(Annotation annotation) {
    return false;
  }

  /**
   * Reports what a check should say beyond each bean's own plan. None of the user's code may run.
   */
  default void check(Inspection inspection) {}
}
