package dev.beanpole.lifecycle;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The new body of a method that a {@code replaced-method} element names. */
public interface MethodReplacer {
  @Nullable Object reimplement(Object target, Method method, Object[] arguments) throws Throwable;
}
