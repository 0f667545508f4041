package dev.beanpole.aop.advice;

import java.util.function.BiConsumer;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/**
 * Logs the start and the end of each call at the level {@code TRACE}. It never logs an argument.
 */
public class SimpleTraceInterceptor extends LoggingInterceptor {
  private static final long serialVersionUID = 1L;

  public SimpleTraceInterceptor() {
    this(false);
  }

  public SimpleTraceInterceptor(boolean useDynamicLogger) {
    super(useDynamicLogger);
  }

  /** Override this to describe a call in other words. */
  protected String getInvocationDescription(MethodInvocation call) {
    return "method '"
        + call.getMethod().getName()
        + "' of class ["
        + targetClass(call).getName()
        + "]";
  }

  @Override
  final @Nullable Object trace(MethodInvocation call, BiConsumer<String, @Nullable Throwable> log)
      throws Throwable {
    String described = getInvocationDescription(call);
    log.accept("Entering " + described, null);
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable e) {
      log.accept("Exception thrown in " + described, e);
      throw e;
    }
    log.accept("Exiting " + described, null);
    return result;
  }
}
