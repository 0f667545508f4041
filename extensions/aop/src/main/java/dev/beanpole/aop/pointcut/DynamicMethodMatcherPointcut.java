package dev.beanpole.aop.pointcut;

import java.lang.reflect.Method;

/** A base for pointcuts that look at each call's arguments. */
public abstract class DynamicMethodMatcherPointcut implements Pointcut, MethodMatcher {
  public DynamicMethodMatcherPointcut() {}

  @Override
  public ClassFilter getClassFilter() {
    return ClassFilter.TRUE;
  }

  @Override
  public final MethodMatcher getMethodMatcher() {
    return this;
  }

  @Override
  public final boolean isRuntime() {
    return true;
  }

  /** Override this to spare the methods that can never match. */
  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return true;
  }
}
