package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.internal.reflect.Members;
import java.util.Map;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** Calls an aspect's method round the calls that its pointcut matches. */
record AspectAdvice(AdviceMethod advice, AspectInstance aspect)
    implements MethodInterceptor, Expression.Binder {
  /** This is for a pointcut that is no expression, and so binds nothing. */
  @Override
  public @Nullable Object invoke(MethodInvocation call) throws Throwable {
    return advise((ProxyInvocation) call, Map.of());
  }

  @Override
  public MethodInterceptor at(Expression.Match match) {
    return call -> {
      Map<String, @Nullable Object> bound =
          match.bind(((ProxyInvocation) call).proxy(), call.getThis(), call.getArguments());
      return bound == null ? call.proceed() : advise((ProxyInvocation) call, bound);
    };
  }

  private @Nullable Object advise(ProxyInvocation call, Map<String, @Nullable Object> bound)
      throws Throwable {
    AdviceKind kind = advice.kind();
    if (kind == AdviceKind.AROUND) return run(call, bound, null);
    if (kind == AdviceKind.BEFORE) run(call, bound, null);
    Object result;
    try {
      result = call.proceed();
    } catch (Throwable e) {
      if (kind == AdviceKind.AFTER
          || (kind == AdviceKind.AFTER_THROWING && advice.takes(e, call.getMethod())))
        run(call, bound, e);
      throw e;
    }
    if (kind == AdviceKind.AFTER
        || (kind == AdviceKind.AFTER_RETURNING && advice.takes(result, call.getMethod())))
      run(call, bound, result);
    return result;
  }

  private @Nullable Object run(
      ProxyInvocation call, Map<String, @Nullable Object> bound, @Nullable Object outcome)
      throws Throwable {
    @Nullable Object[] arguments = new Object[advice.method().getParameterCount()];
    int next = 0;
    if (advice.takesJoinPoint()) arguments[next++] = new MethodJoinPoint(call);
    for (String name : advice.names())
      arguments[next++] = name.equals(advice.outcome()) ? outcome : bound.get(name);
    return Members.call(advice.method(), aspect.get(call), arguments);
  }
}
