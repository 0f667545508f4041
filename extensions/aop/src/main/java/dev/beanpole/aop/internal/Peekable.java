package dev.beanpole.aop.internal;

import org.jspecify.annotations.Nullable;

/**
 * A scope that tells its current object without making one, so that a scoped proxy need not ask the
 * container.
 */
public interface Peekable {
  /** Returns null if there is none, or if the scope is not active. */
  @Nullable Object peek(String name);
}
