package dev.beanpole.aop.pointcut;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Chooses the methods that advice applies to. Each method is asked about once. */
public interface MethodMatcher {
  MethodMatcher TRUE = new Everything();

  boolean matches(Method method, Class<?> targetClass);

  /** Tells whether each call to a method that matches is asked about too. */
  boolean isRuntime();

  boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments);
}
