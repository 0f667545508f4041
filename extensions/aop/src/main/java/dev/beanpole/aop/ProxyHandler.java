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
import dev.beanpole.aop.target.SingletonTargetSource;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Delegation;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Subclasses;
import java.io.Externalizable;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/** Takes every call to a proxy, and sends it down its method's route. Streams name this class. */
final class ProxyHandler implements Delegation, Serializable {
  private static final long serialVersionUID = 1L;
  private static final Object[] NO_ARGUMENTS = {};

  // Set once: when it is made, or when it is read.
  transient ProxySettings settings;

  ProxyHandler(ProxySettings settings) {
    this.settings = settings;
  }

  /** Returns null for anything but one of our proxies. */
  static @Nullable ProxyHandler of(@Nullable Object object) {
    return object != null && Proxies.delegationOf(object) instanceof ProxyHandler own ? own : null;
  }

  @Override
  public @Nullable Class<?> targetClass() {
    return settings.getTargetClass();
  }

  @Override
  public @Nullable Object fixedTarget() {
    return settings.getTargetSource() instanceof SingletonTargetSource fixed
        ? fixed.getTarget()
        : null;
  }

  @Override
  public boolean replacesBean() {
    return settings.beanNames != null && fixedTarget() != null;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    // The JDK writes such a proxy, but cannot read it.
    if (!settings.isProxyTargetClass()
        && Stream.of(settings.getProxiedInterfaces())
            .anyMatch(Externalizable.class::isAssignableFrom))
      throw new NotSerializableException(
          "a proxy of the interface Externalizable; proxy the class instead");
    out.writeObject(StoredSettings.of(settings));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    settings = ((StoredSettings) in.readObject()).restore();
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
      throw mayThrow(proxy, called, e) ? e : new UndeclaredThrowableException(e);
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

  /** Kotlin declares no exceptions, and its code may be behind a method that it inherits. */
  private static boolean mayThrow(Object proxy, Method method, Throwable thrown) {
    return Stream.of(method.getExceptionTypes()).anyMatch(type -> type.isInstance(thrown))
        || Classes.hierarchy(Proxies.targetClass(proxy)).stream()
            .flatMap(type -> Stream.of(type.getDeclaredAnnotations()))
            .anyMatch(
                annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
  }

  private @Nullable Object answer(Object proxy, Route route, Object[] arguments) throws Throwable {
    if (route.kind() == Route.Kind.WRITE_REPLACE)
      return settings.getTargetSource() instanceof Replaceable.Source linked
          ? linked.reference()
          : StoredProxy.of(proxy, this);
    if (route.kind() == Route.Kind.SETTINGS)
      return Members.call(route.callable(), settings, arguments);
    if (route.kind() == Route.Kind.HASH_CODE) return settings.getTargetSource().hashCode();
    ProxyHandler other = of(arguments[0]);
    return proxy == arguments[0]
        || (other != null && identity(proxy).equals(other.identity(arguments[0])));
  }

  /**
   * Proxies are equal if their targets and advisors are. For class proxies, advice of the same
   * class will do.
   */
  private List<Object> identity(Object proxy) {
    List<Object> parts =
        new ArrayList<>(
            List.of(settings.getTargetSource(), List.of(settings.getProxiedInterfaces())));
    for (Advisor advisor : settings.getAdvisors())
      parts.add(
          advisor instanceof PointcutAdvisor pointed && !Proxy.isProxyClass(proxy.getClass())
              ? List.of(pointed.getPointcut(), advisor.getAdvice().getClass())
              : advisor);
    return parts;
  }

  /** No lock is held while the advisors are asked, since that may make beans. */
  private Route plan(Object proxy, Method called) {
    int version = settings.version();
    boolean settled = settings.isOrderSettled();
    Route route = route(proxy, called, settings.advisorsSoFar());
    // Only now does the order matter, and an aspect may have to be made to tell it.
    if (!settled && route.interceptors().length > 1) {
      Advisor[] sorted = settings.getAdvisors();
      if (!settings.isOrderSettled()) return route(proxy, called, sorted);
      route = route(proxy, called, settings.getAdvisors());
    }
    settings.keep(route, version);
    return route;
  }

  private Route route(Object proxy, Method called, Advisor[] advisors) {
    Class<?> known = settings.getTargetClass();
    Class<?> type = known == null ? called.getDeclaringClass() : TargetMethods.userClass(known);
    boolean ofClass = !Proxy.isProxyClass(proxy.getClass());
    Method method = ofClass ? TargetMethods.mostSpecific(called, type) : called;
    Route.Kind kind = kindOf(proxy, called, ofClass);
    var subject =
        new Expression.Subject(
            type,
            settings.beanNames,
            Stream.of(advisors).anyMatch(DefaultIntroductionAdvisor.class::isInstance));
    MethodInterceptor[] interceptors =
        Stream.of(advisors)
            .filter(advisor -> kind == Route.Kind.TARGET)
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

  private Route.Kind kindOf(Object proxy, Method called, boolean ofClass) {
    if (called.getDeclaringClass() == Advised.class) return Route.Kind.SETTINGS;
    if (called.getDeclaringClass() == Replaceable.class
        || (ofClass && proxy instanceof Serializable && Subclasses.isWriteReplace(called)))
      return Route.Kind.WRITE_REPLACE;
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
