package dev.beanpole.aop.pointcut;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Annotations;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches by an annotation on the class, on the method, or both. */
public class AnnotationMatchingPointcut implements Pointcut, Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Class<? extends Annotation> onClass;
  private final @Nullable Class<? extends Annotation> onMethod;
  private final boolean inherited;

  public AnnotationMatchingPointcut(Class<? extends Annotation> onClass) {
    this(onClass, null, false);
  }

  public AnnotationMatchingPointcut(Class<? extends Annotation> onClass, boolean checkInherited) {
    this(onClass, null, checkInherited);
  }

  public AnnotationMatchingPointcut(
      @Nullable Class<? extends Annotation> onClass,
      @Nullable Class<? extends Annotation> onMethod) {
    this(onClass, onMethod, false);
  }

  /** With {@code checkInherited}, supertypes and meta-annotations count too. */
  public AnnotationMatchingPointcut(
      @Nullable Class<? extends Annotation> onClass,
      @Nullable Class<? extends Annotation> onMethod,
      boolean checkInherited) {
    if (onClass == null && onMethod == null)
      throw new IllegalArgumentException("give an annotation for the class or for the method");
    this.onClass = onClass;
    this.onMethod = onMethod;
    this.inherited = checkInherited;
  }

  public static AnnotationMatchingPointcut forClassAnnotation(
      Class<? extends Annotation> annotation) {
    return new AnnotationMatchingPointcut(annotation);
  }

  public static AnnotationMatchingPointcut forMethodAnnotation(
      Class<? extends Annotation> annotation) {
    return new AnnotationMatchingPointcut(null, annotation);
  }

  @Override
  public ClassFilter getClassFilter() {
    return onClass == null ? ClassFilter.TRUE : new OnClass(onClass, inherited);
  }

  @Override
  public MethodMatcher getMethodMatcher() {
    return onMethod == null ? MethodMatcher.TRUE : new OnMethod(onMethod, inherited);
  }

  private record OnClass(Class<? extends Annotation> wanted, boolean inherited)
      implements ClassFilter, Serializable {
    @Override
    public boolean matches(Class<?> type) {
      return inherited
          ? Annotations.onHierarchy(type, wanted) != null
          : type.isAnnotationPresent(wanted);
    }
  }

  private record OnMethod(Class<? extends Annotation> wanted, boolean inherited)
      implements MethodMatcher, Serializable {
    @Override
    public boolean matches(Method method, Class<?> targetClass) {
      Method specific = TargetMethods.mostSpecific(method, targetClass);
      return inherited
          ? TargetMethods.withOverridden(specific, targetClass)
              .anyMatch(each -> Annotations.find(each, wanted) != null)
          : method.isAnnotationPresent(wanted) || specific.isAnnotationPresent(wanted);
    }

    @Override
    public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
      return matches(method, targetClass);
    }

    @Override
    public boolean isRuntime() {
      return false;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnnotationMatchingPointcut that
        && onClass == that.onClass
        && onMethod == that.onMethod
        && inherited == that.inherited;
  }

  @Override
  public int hashCode() {
    return Objects.hash(onClass, onMethod);
  }
}
