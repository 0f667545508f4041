package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.AspectJExpressionPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import org.jspecify.annotations.Nullable;

/** Advice at an {@link AspectJExpressionPointcut}. */
public class AspectJExpressionPointcutAdvisor extends OrderedAdvisor implements BeanFactoryAware {
  private static final long serialVersionUID = 1L;

  private final AspectJExpressionPointcut pointcut = new AspectJExpressionPointcut();
  private @Nullable String location;

  public AspectJExpressionPointcutAdvisor() {
    super(null);
  }

  public void setExpression(@Nullable String expression) {
    pointcut.setExpression(expression);
  }

  public @Nullable String getExpression() {
    return pointcut.getExpression();
  }

  /** Notes where the expression is from, for the program's own use. */
  public void setLocation(@Nullable String location) {
    this.location = location;
  }

  public @Nullable String getLocation() {
    return location;
  }

  public void setParameterNames(String... names) {
    pointcut.setParameterNames(names);
  }

  public void setParameterTypes(Class<?>... types) {
    pointcut.setParameterTypes(types);
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    pointcut.setBeanFactory(factory);
  }

  @Override
  public Pointcut getPointcut() {
    return pointcut;
  }
}
