package dev.beanpole.aop.pointcut;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a pointcut from others. Each step applies to all that came before it. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class ComposablePointcut implements Pointcut, Serializable {
  private static final long serialVersionUID = 1L;

  /** Both parts, or either. Each counts only in the classes of its filter. */
  private record Pair(
      boolean both,
      ClassFilter leftClasses,
      MethodMatcher left,
      ClassFilter rightClasses,
      MethodMatcher right)
      implements MethodMatcher, Serializable {
    @Override
    public boolean matches(Method method, Class<?> type) {
      return join(fits(leftClasses, left, method, type), fits(rightClasses, right, method, type));
    }

    @Override
    public boolean matches(Method method, Class<?> type, @Nullable Object... arguments) {
      return join(
          fits(leftClasses, left, method, type)
              && (!left.isRuntime() || left.matches(method, type, arguments)),
          fits(rightClasses, right, method, type)
              && (!right.isRuntime() || right.matches(method, type, arguments)));
    }

    @Override
    public boolean isRuntime() {
      return left.isRuntime() || right.isRuntime();
    }

    private boolean join(boolean a, boolean b) {
      return both ? a && b : a || b;
    }

    private static boolean fits(
        ClassFilter classes, MethodMatcher matcher, Method method, Class<?> type) {
      return classes.matches(type) && matcher.matches(method, type);
    }
  }

  private record Filters(boolean both, ClassFilter left, ClassFilter right)
      implements ClassFilter, Serializable {
    @Override
    public boolean matches(Class<?> type) {
      return both
          ? left.matches(type) && right.matches(type)
          : left.matches(type) || right.matches(type);
    }
  }

  private ClassFilter classes;
  private MethodMatcher methods;

  public ComposablePointcut() {
    this(Pointcut.TRUE);
  }

  public ComposablePointcut(Pointcut pointcut) {
    this(pointcut.getClassFilter(), pointcut.getMethodMatcher());
  }

  public ComposablePointcut(ClassFilter classes) {
    this(classes, MethodMatcher.TRUE);
  }

  public ComposablePointcut(MethodMatcher methods) {
    this(ClassFilter.TRUE, methods);
  }

  public ComposablePointcut(ClassFilter classes, MethodMatcher methods) {
    this.classes = classes;
    this.methods = methods;
  }

  public ComposablePointcut union(ClassFilter other) {
    classes = new Filters(false, classes, other);
    return this;
  }

  public ComposablePointcut intersection(ClassFilter other) {
    classes = new Filters(true, classes, other);
    return this;
  }

  public ComposablePointcut union(MethodMatcher other) {
    methods = new Pair(false, ClassFilter.TRUE, methods, ClassFilter.TRUE, other);
    return this;
  }

  public ComposablePointcut intersection(MethodMatcher other) {
    methods = new Pair(true, ClassFilter.TRUE, methods, ClassFilter.TRUE, other);
    return this;
  }

  public ComposablePointcut union(Pointcut other) {
    methods = new Pair(false, classes, methods, other.getClassFilter(), other.getMethodMatcher());
    return union(other.getClassFilter());
  }

  public ComposablePointcut intersection(Pointcut other) {
    return intersection(other.getClassFilter()).intersection(other.getMethodMatcher());
  }

  @Override
  public ClassFilter getClassFilter() {
    return classes;
  }

  @Override
  public MethodMatcher getMethodMatcher() {
    return methods;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComposablePointcut that
        && classes.equals(that.classes)
        && methods.equals(that.methods);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classes, methods);
  }
}
