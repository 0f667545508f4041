package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.aop.pointcut.StaticMethodMatcherPointcut;
import dev.beanpole.lifecycle.Ordered;
import org.aopalliance.aop.Advice;

/** A base for an advisor that is its own pointcut. */
public abstract class StaticMethodMatcherPointcutAdvisor extends StaticMethodMatcherPointcut
    implements PointcutAdvisor, Ordered {
  private static final long serialVersionUID = 1L;

  private final DefaultPointcutAdvisor holder = new DefaultPointcutAdvisor();

  public StaticMethodMatcherPointcutAdvisor() {}

  public StaticMethodMatcherPointcutAdvisor(Advice advice) {
    holder.setAdvice(advice);
  }

  public void setAdvice(Advice advice) {
    holder.setAdvice(advice);
  }

  @Override
  public Advice getAdvice() {
    return holder.getAdvice();
  }

  public void setOrder(int order) {
    holder.setOrder(order);
  }

  @Override
  public int getOrder() {
    return holder.getOrder();
  }

  @Override
  public Pointcut getPointcut() {
    return this;
  }
}
