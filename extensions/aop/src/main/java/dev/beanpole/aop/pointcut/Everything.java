package dev.beanpole.aop.pointcut;

import java.io.Serializable;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Matches every method of every class. */
record Everything() implements Pointcut, MethodMatcher, Serializable {
  record Classes() implements ClassFilter, Serializable {
    @Override
    public boolean matches(Class<?> type) {
      return true;
    }
  }

  private Object readResolve() {
    return MethodMatcher.TRUE;
  }

  @Override
  public ClassFilter getClassFilter() {
    return ClassFilter.TRUE;
  }

  @Override
  public MethodMatcher getMethodMatcher() {
    return this;
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return true;
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
    return true;
  }

  @Override
  public boolean isRuntime() {
    return false;
  }
}
