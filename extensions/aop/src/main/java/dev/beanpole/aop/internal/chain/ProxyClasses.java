package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Subclasses;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the objects that are proxies. It keeps the classes that it has generated, and goes with its
 * owner.
 */
public final class ProxyClasses {
  // By base class and interfaces.

  private final Map<List<Object>, Subclasses> known = new ConcurrentHashMap<>();

  /** Takes the optional interface only where the proxy's class could see it. */
  public Object ofInterfaces(
      List<Class<?>> interfaces,
      Class<?> optional,
      ClassLoader preferred,
      InvocationHandler handler) {
    ClassLoader loader =
        interfaces.stream()
            .filter(type -> !Modifier.isPublic(type.getModifiers()) || !sees(preferred, type))
            .findFirst()
            .map(Class::getClassLoader)
            .orElse(preferred);
    return Proxy.newProxyInstance(
        loader,
        with(interfaces, optional, sees(loader, optional)).toArray(new Class<?>[0]),
        handler);
  }

  public Object ofClass(
      Class<?> base,
      List<Class<?>> interfaces,
      Class<?> optional,
      ClassLoader outside,
      InvocationHandler handler)
      throws ReflectiveOperationException {
    boolean visible =
        Classes.isJdk(base)
            ? sees(outside, optional)
            : sees(base.getClassLoader(), optional)
                && base.getModule().canRead(optional.getModule());
    List<Class<?>> added =
        with(interfaces, optional, visible).stream()
            .filter(type -> !type.isAssignableFrom(base))
            .toList();
    return known
        .computeIfAbsent(
            List.of(base, added),
            shape -> Subclasses.forProxy(base, added, methods(base, added), outside))
        .allocate(handler);
  }

  private static boolean sees(@Nullable ClassLoader loader, Class<?> type) {
    return Classes.find(type.getName(), loader) == type;
  }

  private static List<Class<?>> with(List<Class<?>> interfaces, Class<?> optional, boolean wanted) {
    return wanted && optional.isInterface() && !interfaces.contains(optional)
        ? Stream.concat(interfaces.stream(), Stream.of(optional)).toList()
        : interfaces;
  }

  private static Collection<Method> methods(Class<?> base, List<Class<?>> interfaces) {
    Map<List<Object>, Method> all = new LinkedHashMap<>();
    Set<List<Object>> closed =
        TargetMethods.all(base)
            .filter(method -> Modifier.isFinal(method.getModifiers()))
            .map(ProxyClasses::descriptor)
            .collect(Collectors.toSet());
    Stream.concat(
            Proxies.overridable(base).stream(),
            interfaces.stream().flatMap(type -> Stream.of(type.getMethods())))
        .filter(
            method ->
                !Modifier.isStatic(method.getModifiers()) && !closed.contains(descriptor(method)))
        .forEach(method -> all.putIfAbsent(descriptor(method), method));
    return all.values();
  }

  private static List<Object> descriptor(Method method) {
    return List.of(method.getName(), method.getReturnType(), List.of(method.getParameterTypes()));
  }
}
