package dev.beanpole.aop.advice;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** Logs how long each call takes, at the level {@code TRACE}. */
public class PerformanceMonitorInterceptor extends LoggingInterceptor {
  private static final long serialVersionUID = 1L;

  private String prefix = "";
  private String suffix = "";
  private boolean logTargetClassInvocation;

  public PerformanceMonitorInterceptor() {
    this(false);
  }

  public PerformanceMonitorInterceptor(boolean useDynamicLogger) {
    super(useDynamicLogger);
  }

  /** Sets what stands before the method's name. */
  public void setPrefix(@Nullable String prefix) {
    this.prefix = Objects.requireNonNullElse(prefix, "");
  }

  public void setSuffix(@Nullable String suffix) {
    this.suffix = Objects.requireNonNullElse(suffix, "");
  }

  /**
   * Sets whether a method is named after the target's class, and not after the type that declares
   * it.
   */
  public void setLogTargetClassInvocation(boolean byTarget) {
    logTargetClassInvocation = byTarget;
  }

  @Override
  final @Nullable Object trace(MethodInvocation call, BiConsumer<String, @Nullable Throwable> log)
      throws Throwable {
    Class<?> owner =
        logTargetClassInvocation ? targetClass(call) : call.getMethod().getDeclaringClass();
    String name = prefix + owner.getName() + "." + call.getMethod().getName() + suffix;
    long start = System.nanoTime();
    try {
      return call.proceed();
    } finally {
      log.accept("StopWatch '" + name + "': " + (System.nanoTime() - start) + " ns", null);
    }
  }
}
