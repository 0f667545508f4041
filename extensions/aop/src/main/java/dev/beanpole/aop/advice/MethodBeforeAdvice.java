package dev.beanpole.aop.advice;

import java.lang.reflect.Method;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** Runs before a method. It may change the arguments, or stop the call by throwing. */
@FunctionalInterface
public interface MethodBeforeAdvice extends Advice {
  void before(Method method, @Nullable Object[] arguments, @Nullable Object target)
      throws Throwable;
}
