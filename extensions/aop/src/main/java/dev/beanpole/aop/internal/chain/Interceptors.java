package dev.beanpole.aop.internal.chain;

import dev.beanpole.aop.advice.AfterReturningAdvice;
import dev.beanpole.aop.advice.MethodBeforeAdvice;
import dev.beanpole.aop.advice.ThrowsAdvice;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;

/** Turns each kind of advice into an interceptor. */
public final class Interceptors {
  private Interceptors() {}

  /** Returns one for each kind that the advice is. */
  public static List<MethodInterceptor> of(Advice advice) {
    List<MethodInterceptor> all = new ArrayList<>(1);
    if (advice instanceof MethodInterceptor interceptor) all.add(interceptor);
    MethodBeforeAdvice before = SpringAop.as(MethodBeforeAdvice.class, advice);
    if (before != null)
      all.add(
          call -> {
            before.before(call.getMethod(), call.getArguments(), call.getThis());
            return call.proceed();
          });
    AfterReturningAdvice after = SpringAop.as(AfterReturningAdvice.class, advice);
    if (after != null)
      all.add(
          call -> {
            Object result = call.proceed();
            after.afterReturning(result, call.getMethod(), call.getArguments(), call.getThis());
            return result;
          });
    if (SpringAop.as(ThrowsAdvice.class, advice) != null) all.add(afterThrowing(advice));
    if (all.isEmpty())
      throw new IllegalArgumentException(
          advice.getClass().getName() + " is no kind of advice that a proxy can call");
    return all;
  }

  private static MethodInterceptor afterThrowing(Advice advice) {
    Map<Class<?>, Method> handlers = new HashMap<>();
    for (Method method : Members.named(advice.getClass(), "afterThrowing")) {
      Class<?>[] types = method.getParameterTypes();
      boolean fits =
          types.length == 1
              || (types.length == 4 && types[0] == Method.class && types[1] == Object[].class);
      if (!fits || !Throwable.class.isAssignableFrom(types[types.length - 1]))
        throw new IllegalArgumentException(
            Members.signature(method, null)
                + " must take an exception, alone or after a Method, an Object[] and the target");
      handlers.putIfAbsent(types[types.length - 1], Members.callable(method, advice.getClass()));
    }
    if (handlers.isEmpty())
      throw new IllegalArgumentException(
          advice.getClass().getName() + " has no afterThrowing method");
    return call -> {
      try {
        return call.proceed();
      } catch (Throwable e) {
        Method handler =
            Classes.hierarchy(e.getClass()).stream()
                .filter(handlers::containsKey)
                .findFirst()
                .map(handlers::get)
                .orElse(null);
        if (handler != null && handler.getParameterCount() == 1) Members.call(handler, advice, e);
        else if (handler != null)
          Members.call(handler, advice, call.getMethod(), call.getArguments(), call.getThis(), e);
        throw e;
      }
    };
  }
}
