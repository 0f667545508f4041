package dev.beanpole.internal.reflect;

import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes objects of a given type that hand every call to a handler. */
public final class Proxies {
  private Proxies() {}

  /** No constructor of a class runs, and its final methods are not handed on. */
  public static Object of(Class<?> type, InvocationHandler handler, ClassCache classes)
      throws ReflectiveOperationException {
    return type.isInterface()
        ? Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler)
        : classes.methodsOf(type).overriding(overridable(type)).allocate(handler);
  }

  /** Returns the handler of one of our proxies that stands for another object, or else null. */
  public static @Nullable Delegation delegationOf(Object object) {
    Class<?> type = object.getClass();
    if (!Classes.isGenerated(type)) return null;
    Object handler =
        Proxy.isProxyClass(type)
            ? Proxy.getInvocationHandler(object)
            : Subclasses.handlerOf(object);
    return handler instanceof Delegation delegation ? delegation : null;
  }

  /** Returns the innermost object that any number of proxies always lead to. */
  public static Object target(Object object) {
    Delegation delegation = delegationOf(object);
    Object target = delegation == null ? null : delegation.fixedTarget();
    return target == null ? object : target(target);
  }

  /** Returns what to call a method on. A class proxy would run a final or private one itself. */
  public static Object receiver(Object object, Executable method) {
    if ((method.getModifiers() & (Modifier.FINAL | Modifier.PRIVATE)) == 0
        || object instanceof Proxy) return object;
    Object target = target(object);
    if (delegationOf(target) == null) return target;
    throw new IllegalStateException(
        "it is final or private, so the proxy of its bean cannot pass the call on");
  }

  /** Returns the class behind any proxies, which has the annotations and the type arguments. */
  public static Class<?> targetClass(Object object) {
    Object target = target(object);
    Delegation delegation = delegationOf(target);
    Class<?> type = delegation == null ? null : delegation.targetClass();
    return type != null ? type : target.getClass();
  }

  /** The handler gets the abstract methods only. The object is equal to itself alone. */
  public static Object ofInterfaces(
      @Nullable ClassLoader loader,
      Class<?>[] interfaces,
      String description,
      InvocationHandler handler) {
    return Proxy.newProxyInstance(loader, interfaces, new Described(description, handler));
  }

  private record Described(String description, InvocationHandler handler)
      implements InvocationHandler, Serializable {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      Object[] given = arguments == null ? new Object[0] : arguments;
      if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, given);
      if (method.getDeclaringClass() != Object.class) return handler.invoke(proxy, method, given);
      return switch (method.getName()) {
        case "equals" -> proxy == given[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> description;
      };
    }
  }

  /** Returns the methods that a subclass can override. */
  public static Set<Method> overridable(Class<?> type) {
    Map<String, Method> bySignature = new LinkedHashMap<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method : Declarations.methods(level)) {
        int access = method.getModifiers();
        boolean reachable = Modifier.isPublic(access) || !Classes.isJdk(level);
        if (reachable
            && !method.isBridge()
            && !Modifier.isStatic(access)
            && !Modifier.isPrivate(access))
          bySignature.putIfAbsent(
              method.getName() + Arrays.toString(method.getParameterTypes()), method);
      }
    }
    return bySignature.values().stream()
        .filter(
            method ->
                !Modifier.isFinal(method.getModifiers())
                    && !Declarations.mentionsAbsent(method)
                    && !(method.getName().equals("finalize") && method.getParameterCount() == 0))
        .collect(Collectors.toSet());
  }
}
