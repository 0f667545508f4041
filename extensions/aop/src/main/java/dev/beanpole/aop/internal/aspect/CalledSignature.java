package dev.beanpole.aop.internal.aspect;

import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aspectj.lang.reflect.MethodSignature;
import org.jspecify.annotations.Nullable;

/** A method, as an aspect sees it. */
record CalledSignature(Method getMethod) implements MethodSignature {
  @Override
  public String getName() {
    return getMethod.getName();
  }

  @Override
  public int getModifiers() {
    return getMethod.getModifiers();
  }

  @Override
  public Class<?> getDeclaringType() {
    return getMethod.getDeclaringClass();
  }

  @Override
  public String getDeclaringTypeName() {
    return getDeclaringType().getName();
  }

  @Override
  public Class<?> getReturnType() {
    return getMethod.getReturnType();
  }

  @Override
  public Class<?>[] getParameterTypes() {
    return getMethod.getParameterTypes();
  }

  @Override
  public Class<?>[] getExceptionTypes() {
    return getMethod.getExceptionTypes();
  }

  @Override
  public String @Nullable [] getParameterNames() {
    List<String> names = new ClassCache().parameterNames(getMethod);
    return names == null ? null : Strings.array(names);
  }

  @Override
  public String toShortString() {
    return getDeclaringType().getSimpleName()
        + "."
        + getName()
        + (getMethod.getParameterCount() == 0 ? "()" : "(..)");
  }

  @Override
  public String toString() {
    return written(Class::getSimpleName);
  }

  @Override
  public String toLongString() {
    return Modifier.toString(getModifiers()) + " " + written(Class::getTypeName);
  }

  private String written(Function<Class<?>, String> name) {
    return name.apply(getReturnType())
        + " "
        + getDeclaringTypeName()
        + "."
        + getName()
        + Stream.of(getParameterTypes()).map(name).collect(Collectors.joining(",", "(", ")"));
  }
}
