package dev.beanpole.aop.target;

import org.jspecify.annotations.Nullable;

/** Gives the object behind each call to a proxy. */
public interface TargetSource {
  @Nullable Class<?> getTargetClass();

  /** Tells whether the target is always the same, and so need not be released. */
  default boolean isStatic() {
    return false;
  }

  @Nullable Object getTarget() throws Exception;

  /** Takes the target back after a call. */
  default void releaseTarget(Object target) throws Exception {}
}
