package dev.beanpole.aop.internal;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Subclasses;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;

/** Relates the method that a proxy was called by to the one that its target runs. */
public final class TargetMethods {
  private TargetMethods() {}

  /** Returns the target class's own version of a method, which is never a bridge. */
  public static Method mostSpecific(Method method, Class<?> targetClass) {
    if (method.getDeclaringClass() == targetClass
        || Modifier.isPrivate(method.getModifiers())
        || !method.getDeclaringClass().isAssignableFrom(targetClass)
        || Proxy.isProxyClass(targetClass)
        || targetClass.isHidden()) return method;
    return Members.named(targetClass, method.getName()).stream()
        .filter(
            own -> own.equals(method) || Members.isOverridden(method, List.of(own), targetClass))
        .findFirst()
        .orElse(method);
  }

  /**
   * Returns an interface's method as a member of a class with all the target's interfaces. So
   * {@code execution(* Orders.*(..))} also matches what {@code Orders} inherits, where no class of
   * the user's implements that.
   */
  public static Method throughAllInterfaces(Method method, Class<?> targetClass) {
    if (!method.getDeclaringClass().isInterface() || targetClass.isInterface()) return method;
    try {
      Class<?> all =
          Proxy.isProxyClass(targetClass)
              ? targetClass
              : Proxy.newProxyInstance(
                      targetClass.getClassLoader(),
                      Classes.hierarchy(targetClass).stream()
                          .filter(Class::isInterface)
                          .toArray(Class<?>[]::new),
                      (proxy, called, arguments) -> null)
                  .getClass();
      return all.getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException | IllegalArgumentException e) {
      return method; // It is static or private, or the interfaces cannot be combined.
    }
  }

  public static boolean hasAnnotations(Method method) {
    return method.getAnnotations().length > 0
        || Stream.of(method.getParameterAnnotations()).anyMatch(each -> each.length > 0);
  }

  /** Returns a method and all that it overrides. */
  public static Stream<Method> withOverridden(Method method, Class<?> targetClass) {
    return Stream.concat(
        Stream.of(method),
        Classes.hierarchy(targetClass).stream()
            .flatMap(level -> Stream.of(Declarations.methods(level)))
            .filter(above -> Members.isOverridden(above, List.of(method), targetClass)));
  }

  /**
   * Returns every method of a class and its supertypes that was written by hand, but for those of
   * {@code Object}.
   */
  public static Stream<Method> all(Class<?> type) {
    return Classes.hierarchy(type).stream()
        .filter(
            level ->
                level != Object.class
                    && !Proxy.isProxyClass(level)
                    && !level.isHidden()
                    && !Subclasses.isProxyClass(level))
        .flatMap(level -> Stream.of(Declarations.methods(level)))
        .filter(method -> !method.isSynthetic() && !Declarations.isOutlined(method));
  }

  /** Returns the class that the user wrote, for one that was generated from it. */
  public static Class<?> userClass(Class<?> type) {
    return Subclasses.isProxyClass(type) ? type.getSuperclass() : Classes.userClass(type);
  }
}
