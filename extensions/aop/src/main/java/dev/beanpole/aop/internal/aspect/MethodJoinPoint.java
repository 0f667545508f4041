package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.internal.ProxyInvocation;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.SourceLocation;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** A call, as an aspect sees it. */
final class MethodJoinPoint implements ProceedingJoinPoint, JoinPoint.StaticPart {
  private final ProxyInvocation call;
  private @Nullable Object @Nullable [] arguments;

  MethodJoinPoint(ProxyInvocation call) {
    this.call = call;
  }

  @Override
  public @Nullable Object proceed() throws Throwable {
    return call.fork(call.getArguments().clone()).proceed();
  }

  @Override
  public @Nullable Object proceed(Object[] others) throws Throwable {
    if (others.length != call.getArguments().length)
      throw new IllegalArgumentException(
          "the method takes " + call.getArguments().length + " arguments, not " + others.length);
    // The advice further out sees them too.
    System.arraycopy(others, 0, call.getArguments(), 0, others.length);
    return call.fork(others).proceed();
  }

  @Override
  public @Nullable Object[] getArgs() {
    if (arguments == null) arguments = call.getArguments().clone();
    return arguments;
  }

  @Override
  public Object getThis() {
    return call.proxy();
  }

  @Override
  public @Nullable Object getTarget() {
    return call.getThis();
  }

  @Override
  public Signature getSignature() {
    return new CalledSignature(call.getMethod());
  }

  @Override
  public String getKind() {
    return METHOD_EXECUTION;
  }

  @Override
  public int getId() {
    return 0;
  }

  @Override
  public JoinPoint.StaticPart getStaticPart() {
    return this;
  }

  @Override
  public SourceLocation getSourceLocation() {
    Object target = call.getThis();
    return new Within(target == null ? call.getMethod().getDeclaringClass() : target.getClass());
  }

  /** A proxy knows the class, but not where its source is. */
  private record Within(Class<?> getWithinType) implements SourceLocation {
    @Override
    public String getFileName() {
      throw unknown();
    }

    @Override
    public int getLine() {
      throw unknown();
    }

    @Override
    @Deprecated
    public int getColumn() {
      throw unknown();
    }

    private static UnsupportedOperationException unknown() {
      return new UnsupportedOperationException("a proxy does not know where a method's source is");
    }
  }

  @Override
  public void set$AroundClosure(AroundClosure closure) {
    throw new UnsupportedOperationException("this is for woven code");
  }

  @Override
  public String toString() {
    return "execution(" + getSignature() + ")";
  }

  @Override
  public String toShortString() {
    return "execution(" + getSignature().toShortString() + ")";
  }

  @Override
  public String toLongString() {
    return "execution(" + getSignature().toLongString() + ")";
  }
}
