package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.Replaceable;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.Invocation;
import dev.beanpole.aop.internal.chain.Matching;
import dev.beanpole.aop.internal.chain.Route;
import dev.beanpole.aop.internal.chain.Routes;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Subclasses;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/** Takes every call to a proxy, and sends it down its method's route. */
final class ProxyHandler implements InvocationHandler {
  private static final Object[] NO_ARGUMENTS = {};

  final ProxySettings settings;

  ProxyHandler(ProxySettings settings) {
    this.settings = settings;
  }

  /** Returns null for anything but one of our proxies. */
  static @Nullable ProxyHandler of(@Nullable Object object) {
    if (object == null) return null;
    Object handler =
        Proxy.isProxyClass(object.getClass())
            ? Proxy.getInvocationHandler(object)
            : Subclasses.isProxyClass(object.getClass()) ? Subclasses.handlerOf(object) : null;
    return handler instanceof ProxyHandler own ? own : null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method called, Object @Nullable [] given)
      throws Throwable {
    Route route = settings.routes.find(called);
    if (route == null) route = plan(proxy, called);
    Object[] arguments = given == null ? NO_ARGUMENTS : given;
    if (route.kind() != Route.Kind.TARGET) return answer(proxy, route, arguments);
    try {
      TargetSource source = settings.getTargetSource();
      return source.isStatic() && !settings.isExposeProxy()
          ? call(proxy, source.getTarget(), route, arguments)
          : callInContext(proxy, source, route, arguments);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw mayThrow(called, e) ? e : new UndeclaredThrowableException(e);
    }
  }

  private @Nullable Object callInContext(
      Object proxy, TargetSource source, Route route, Object[] arguments) throws Throwable {
    boolean exposes = settings.isExposeProxy();
    Object outer = exposes ? AopContext.swap(proxy) : null;
    Object target = null;
    try {
      target = source.getTarget();
      return call(proxy, target, route, arguments);
    } finally {
      if (exposes) AopContext.swap(outer);
      if (target != null && !source.isStatic()) source.releaseTarget(target);
    }
  }

  private static @Nullable Object call(
      Object proxy, @Nullable Object target, Route route, Object[] arguments) throws Throwable {
    Object result = new Invocation(proxy, target, route, arguments).proceed();
    if (result != null) return result == target && route.mayReturnProxy() ? proxy : result;
    Class<?> type = route.called().getReturnType();
    if (type != void.class && type.isPrimitive())
      throw new IllegalStateException(
          "advice returned null for "
              + Members.signature(route.method(), null)
              + ", which returns "
              + type);
    return null;
  }

  /** Kotlin declares no exceptions. */
  private static boolean mayThrow(Method method, Throwable thrown) {
    return Stream.of(method.getExceptionTypes()).anyMatch(type -> type.isInstance(thrown))
        || Stream.of(method.getDeclaringClass().getAnnotations())
            .anyMatch(
                annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
  }

  private @Nullable Object answer(Object proxy, Route route, Object[] arguments) throws Throwable {
    if (route.kind() == Route.Kind.ADVICE)
      return new Invocation(proxy, null, route, arguments).proceed();
    if (route.kind() == Route.Kind.SETTINGS)
      return Members.call(route.callable(), settings, arguments);
    if (route.kind() == Route.Kind.HASH_CODE) return settings.getTargetSource().hashCode();
    ProxyHandler other = of(arguments[0]);
    return proxy == arguments[0] || (other != null && identity().equals(other.identity()));
  }

  /**
   * Proxies are equal if they put the same kinds of advice at the same places round equal targets.
   */
  private List<Object> identity() {
    List<Object> parts =
        new ArrayList<>(
            List.of(settings.getTargetSource(), List.of(settings.getProxiedInterfaces())));
    for (Advisor advisor : settings.getAdvisors())
      parts.add(
          advisor instanceof PointcutAdvisor pointed
              ? List.of(pointed.getPointcut(), advisor.getAdvice().getClass())
              : advisor);
    return parts;
  }

  /** No lock is held while the advisors are asked, since that may make beans. */
  private Route plan(Object proxy, Method called) {
    Routes before = settings.routes;
    Advisor[] advisors = settings.getAdvisors();
    Route route = route(proxy, called, advisors);
    synchronized (settings) {
      if (settings.routes == before && Arrays.equals(advisors, settings.getAdvisors()))
        settings.routes = before.with(route);
    }
    return route;
  }

  private Route route(Object proxy, Method called, Advisor[] advisors) {
    Class<?> known = settings.getTargetClass();
    Class<?> type = known == null ? called.getDeclaringClass() : TargetMethods.userClass(known);
    boolean ofClass = !Proxy.isProxyClass(proxy.getClass());
    Method method = ofClass ? TargetMethods.mostSpecific(called, type) : called;
    Route.Kind kind = kindOf(called, ofClass);
    var subject =
        new Expression.Subject(
            type,
            settings.beanNames,
            Stream.of(advisors).anyMatch(DefaultIntroductionAdvisor.class::isInstance));
    MethodInterceptor[] interceptors =
        Stream.of(advisors)
            .filter(advisor -> kind == Route.Kind.TARGET || kind == Route.Kind.ADVICE)
            .flatMap(advisor -> Matching.interceptors(advisor, method, subject).stream())
            .toArray(MethodInterceptor[]::new);
    Class<?> result = called.getReturnType();
    return new Route(
        called,
        method,
        Members.callable(called, type),
        interceptors,
        kind,
        result.isInstance(proxy) && (ofClass || result != Object.class),
        settings.attachments);
  }

  private Route.Kind kindOf(Method called, boolean ofClass) {
    if (called.getDeclaringClass() == Advised.class) return Route.Kind.SETTINGS;
    // A scoped proxy is serialised where it has no target.
    if (called.getDeclaringClass() == Replaceable.class) return Route.Kind.ADVICE;
    Route.Kind kind =
        called.getName().equals("hashCode") && called.getParameterCount() == 0
            ? Route.Kind.HASH_CODE
            : called.getName().equals("equals")
                    && Arrays.equals(called.getParameterTypes(), new Class<?>[] {Object.class})
                ? Route.Kind.EQUALS
                : Route.Kind.TARGET;
    // An interface such as List says itself what equality is.
    return kind != Route.Kind.TARGET
            && !ofClass
            && Stream.of(settings.getProxiedInterfaces())
                .anyMatch(type -> Members.declares(type, called))
        ? Route.Kind.TARGET
        : kind;
  }
}
