package dev.beanpole.internal.reflect;

import java.lang.reflect.InvocationHandler;
import org.jspecify.annotations.Nullable;

/** The handler of a proxy that stands for another object, so that the object can keep its roles. */
public interface Delegation extends InvocationHandler {
  /** Returns null if the class is not known. */
  @Nullable Class<?> targetClass();

  /** Returns null if the target is looked up at each call. */
  default @Nullable Object fixedTarget() {
    return null;
  }

  /** Tells whether a post-processor has put the proxy in the place of a bean. */
  default boolean replacesBean() {
    return false;
  }
}
