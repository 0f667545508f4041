package dev.beanpole.aop.pointcut;

import java.io.Serializable;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** A base for pointcuts that go by the method alone. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public abstract class StaticMethodMatcherPointcut implements Pointcut, MethodMatcher, Serializable {
  private static final long serialVersionUID = 1L;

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
