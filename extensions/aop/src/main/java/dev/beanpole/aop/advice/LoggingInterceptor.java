package dev.beanpole.aop.advice;

import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.internal.reflect.Proxies;
import java.io.Serializable;
import java.util.function.BiConsumer;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/**
 * What the interceptors share that write to a {@link System.Logger}, at its level {@code TRACE}.
 */
abstract class LoggingInterceptor implements MethodInterceptor, Serializable {
  private static final long serialVersionUID = 1L;

  /** Null stands for the class of each call's target. */
  private @Nullable String loggerName = getClass().getName();

  private boolean hideProxyClassNames;
  private boolean logExceptionStackTrace = true;

  LoggingInterceptor(boolean useDynamicLogger) {
    if (useDynamicLogger) loggerName = null;
  }

  /** Sets whether the logger is named after the target's class, and not after this one. */
  public void setUseDynamicLogger(boolean dynamic) {
    loggerName = dynamic ? null : getClass().getName();
  }

  public void setLoggerName(String name) {
    loggerName = name;
  }

  /** Sets whether a target that is a proxy itself is named by the class behind it. */
  public void setHideProxyClassNames(boolean hide) {
    hideProxyClassNames = hide;
  }

  /** Sets whether an exception is logged with its stack trace. It is by default. */
  public void setLogExceptionStackTrace(boolean log) {
    logExceptionStackTrace = log;
  }

  @Override
  public @Nullable Object invoke(MethodInvocation call) throws Throwable {
    System.Logger logger =
        System.getLogger(loggerName != null ? loggerName : targetClass(call).getName());
    if (!logger.isLoggable(System.Logger.Level.TRACE)) return call.proceed();
    return trace(
        call,
        (line, thrown) ->
            logger.log(System.Logger.Level.TRACE, line, logExceptionStackTrace ? thrown : null));
  }

  abstract @Nullable Object trace(
      MethodInvocation call, BiConsumer<String, @Nullable Throwable> log) throws Throwable;

  final Class<?> targetClass(MethodInvocation call) {
    Object target = call.getThis();
    if (target == null) return call.getMethod().getDeclaringClass();
    return hideProxyClassNames
        ? TargetMethods.userClass(Proxies.targetClass(target))
        : target.getClass();
  }
}
