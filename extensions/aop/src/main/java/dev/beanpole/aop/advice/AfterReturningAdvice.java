package dev.beanpole.aop.advice;

import java.lang.reflect.Method;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** Runs after a method has returned. */
@FunctionalInterface
public interface AfterReturningAdvice extends Advice {
  void afterReturning(
      @Nullable Object result, Method method, @Nullable Object[] arguments, @Nullable Object target)
      throws Throwable;
}
