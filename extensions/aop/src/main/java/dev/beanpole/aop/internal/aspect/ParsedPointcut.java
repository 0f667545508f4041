package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.pointcut.ClassFilter;
import dev.beanpole.aop.pointcut.MethodMatcher;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.error.internal.Fault;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pointcut expression that has been parsed together with its variables. */
public record ParsedPointcut(Expression expression)
    implements Pointcut, MethodMatcher, Expression.Holder {
  /** Reports an expression that cannot be used at its position. */
  public static ParsedPointcut of(
      String text,
      @Nullable Class<?> scope,
      Map<String, Class<?>> variables,
      Weaver weaver,
      @Nullable Object position) {
    try {
      return new ParsedPointcut(weaver.parse(text, scope, variables));
    } catch (Weaver.BadPointcut e) {
      if (!e.leavesUnbound) throw e.at(position);
      throw Fault.of(
          "bad-advice",
          e.getMessage() + " does not bind each of the advice's parameters " + variables.keySet(),
          position);
    }
  }

  @Override
  public ClassFilter getClassFilter() {
    return type -> expression.couldMatch(type, null);
  }

  @Override
  public MethodMatcher getMethodMatcher() {
    return this;
  }

  @Override
  public boolean isRuntime() {
    return expression.looksAtArguments();
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return expression.matches(method, targetClass, null);
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
    return expression.matches(method, targetClass, arguments);
  }
}
