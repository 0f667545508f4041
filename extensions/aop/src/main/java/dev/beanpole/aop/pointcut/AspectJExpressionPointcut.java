package dev.beanpole.aop.pointcut;

import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pointcut in AspectJ's language, such as {@code execution(* shop..*(..))}. It needs {@code
 * org.aspectj:aspectjweaver}.
 */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class AspectJExpressionPointcut
    implements Pointcut, ClassFilter, MethodMatcher, BeanFactoryAware, Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable String text;
  private @Nullable BeanFactory factory;
  private List<String> names = List.of();
  private List<Class<?>> types = List.of();
  private transient volatile @Nullable Expression parsed;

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

  /**
   * Names the expression's variables, each of which then matches its {@linkplain #setParameterTypes
   * type}.
   */
  public void setParameterNames(String... names) {
    this.names = List.of(names);
    parsed = null;
  }

  public void setParameterTypes(Class<?>... types) {
    this.types = List.of(types);
    parsed = null;
  }

  private Expression parsed() {
    Expression known = parsed;
    if (known == null) {
      if (text == null) throw new IllegalStateException("the pointcut has no expression");
      if (names.size() != types.size())
        throw new IllegalStateException(
            "each of the pointcut's parameters needs a name and a type");
      Map<String, Class<?>> variables = new LinkedHashMap<>();
      for (int i = 0; i < names.size(); i++) variables.put(names.get(i), types.get(i));
      known = Weaver.of(factory).parse(text, null, variables);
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
    parsed();
    return new ExpressionMatcher(this);
  }

  @Override
  public boolean matches(Class<?> type) {
    return parsed().couldMatch(type, null);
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
    return other instanceof AspectJExpressionPointcut that
        && Objects.equals(text, that.text)
        && names.equals(that.names)
        && types.equals(that.types);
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
  private record ExpressionMatcher(AspectJExpressionPointcut pointcut)
      implements MethodMatcher, Expression.Holder, Serializable {
    @Override
    public Expression expression() {
      return pointcut.parsed();
    }

    @Override
    public boolean matches(Method method, Class<?> targetClass) {
      return expression().matches(method, targetClass, null);
    }

    @Override
    public boolean matches(Method method, Class<?> targetClass, @Nullable Object... arguments) {
      return expression().matches(method, targetClass, arguments);
    }

    @Override
    public boolean isRuntime() {
      return expression().looksAtArguments();
    }
  }
}
