package dev.beanpole.aop.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/** One call on its route. */
public final class Invocation implements ProxyInvocation {
  private final Object proxy;
  private final @Nullable Object target;
  private final Route route;
  private final @Nullable Object[] arguments;
  private int next;

  public Invocation(
      Object proxy, @Nullable Object target, Route route, @Nullable Object[] arguments) {
    this.proxy = proxy;
    this.target = target;
    this.route = route;
    this.arguments = arguments;
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    MethodInterceptor[] interceptors = route.interceptors();
    return next < interceptors.length ? interceptors[next++].invoke(this) : callTarget();
  }

  private @Nullable Object callTarget() throws Throwable {
    if (target == null)
      throw new IllegalStateException(
          "the proxy has no target, and no advice answered "
              + Members.signature(route.method(), null));
    try {
      return route.callable().invoke(target, Members.fitVarargs(route.callable(), arguments));
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @Override
  public ProxyInvocation fork(@Nullable Object[] others) {
    Invocation copy = new Invocation(proxy, target, route, others);
    copy.next = next;
    return copy;
  }

  @Override
  public Object proxy() {
    return proxy;
  }

  @Override
  public Method getMethod() {
    return route.method();
  }

  @Override
  public @Nullable Object[] getArguments() {
    return arguments;
  }

  @Override
  public @Nullable Object getThis() {
    return target;
  }

  @Override
  public AccessibleObject getStaticPart() {
    return route.method();
  }

  @Override
  public Object attachment(Object key, Supplier<Object> maker) {
    Object known = route.attachments().get(key);
    if (known != null) return known;
    Object made = maker.get();
    return Objects.requireNonNullElse(route.attachments().putIfAbsent(key, made), made);
  }
}
