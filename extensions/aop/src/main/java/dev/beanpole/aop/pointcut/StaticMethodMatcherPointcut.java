package dev.beanpole.aop.pointcut;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A base for pointcuts that go by the method alone. */
public abstract class StaticMethodMatcherPointcut implements Pointcut, MethodMatcher {
  private ClassFilter classFilter = ClassFilter.TRUE;

  public StaticMethodMatcherPointcut() {}

  public void setClassFilter(ClassFilter classFilter) {
    this.classFilter = classFilter;
  }

  @Override
  public ClassFilter getClassFilter() {
    return classFilter;
  }

  @Override
  public final MethodMatcher getMethodMatcher() {
    return this;
  }

  @Override
  public final boolean isRuntime() {
    return false;
  }

  @Override
  public final boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
    return matches(method, targetClass);
  }
}
