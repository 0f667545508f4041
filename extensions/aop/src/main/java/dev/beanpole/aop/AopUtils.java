package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.Matching;
import dev.beanpole.aop.pointcut.Pointcut;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Questions about proxies. */
public final class AopUtils {
  private AopUtils() {}

  public static boolean isAopProxy(@Nullable Object object) {
    return ProxyHandler.of(object) != null;
  }

  /** Tells whether it is a proxy of interfaces. */
  public static boolean isJdkDynamicProxy(@Nullable Object object) {
    return object != null && isAopProxy(object) && Proxy.isProxyClass(object.getClass());
  }

  /** Tells whether it is a proxy of a class. */
  public static boolean isCglibProxy(@Nullable Object object) {
    return isAopProxy(object) && !isJdkDynamicProxy(object);
  }

  /** Returns the class of a proxy's target, or of any other object itself. */
  public static Class<?> getTargetClass(Object object) {
    ProxyHandler handler = ProxyHandler.of(object);
    Class<?> type = handler == null ? null : handler.settings.getTargetClass();
    return type != null ? type : TargetMethods.userClass(object.getClass());
  }

  /** Returns the method that a class runs for one of a supertype's. */
  public static Method getMostSpecificMethod(Method method, @Nullable Class<?> targetClass) {
    return targetClass == null
        ? method
        : TargetMethods.mostSpecific(method, TargetMethods.userClass(targetClass));
  }

  /** Tells whether a pointcut matches any method of a class. */
  public static boolean canApply(Pointcut pointcut, Class<?> targetClass) {
    return Matching.canApply(pointcut, new Expression.Subject(targetClass, null, false));
  }

  public static boolean canApply(Advisor advisor, Class<?> targetClass) {
    return Matching.canApply(advisor, new Expression.Subject(targetClass, null, false));
  }
}
