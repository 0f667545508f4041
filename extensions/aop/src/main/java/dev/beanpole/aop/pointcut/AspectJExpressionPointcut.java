package dev.beanpole.aop.pointcut;

import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pointcut in AspectJ's language, such as {@code execution(* shop..*(..))}. It needs {@code
 * org.aspectj:aspectjweaver}.
 */
public class AspectJExpressionPointcut
    implements Pointcut, ClassFilter, MethodMatcher, BeanFactoryAware {
  private @Nullable String text;
  private @Nullable BeanFactory factory;
  private volatile @Nullable Expression parsed;

  public AspectJExpressionPointcut() {}

  /**
   * Sets the expression, in which {@code and}, {@code or} and {@code not} may stand for the
   * operators.
   */
  public void setExpression(@Nullable String expression) {
    text = expression;
    parsed = null;
  }

  public @Nullable String getExpression() {
    return text;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
  }

  private Expression parsed() {
    Expression known = parsed;
    if (known == null) {
      if (text == null) throw new IllegalStateException("the pointcut has no expression");
      known = Weaver.of(factory).parse(text, null, Map.of());
      parsed = known;
    }
    return known;
  }

  @Override
  public ClassFilter getClassFilter() {
    return this;
  }

  @Override
  public MethodMatcher getMethodMatcher() {
    return new ExpressionMatcher(parsed());
  }

  @Override
  public boolean matches(Class<?> type) {
    return parsed().couldMatch(type);
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass) {
    return getMethodMatcher().matches(method, targetClass);
  }

  @Override
  public boolean isRuntime() {
    return getMethodMatcher().isRuntime();
  }

  @Override
  public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
    return getMethodMatcher().matches(method, targetClass, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AspectJExpressionPointcut that && Objects.equals(text, that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(text);
  }

  @Override
  public String toString() {
    return String.valueOf(text);
  }

  /** A proxy asks the expression itself, since it knows more than a matcher is told. */
  private record ExpressionMatcher(Expression expression)
      implements MethodMatcher, Expression.Holder {
    @Override
    public boolean matches(Method method, Class<?> targetClass) {
      return expression.match(method, new Expression.Subject(targetClass, null, false)) != null;
    }

    @Override
    public boolean isRuntime() {
      return expression.looksAtArguments();
    }

    @Override
    public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
      Expression.Match match =
          expression.match(method, new Expression.Subject(targetClass, null, false));
      return match != null && match.allows(arguments);
    }
  }
}
