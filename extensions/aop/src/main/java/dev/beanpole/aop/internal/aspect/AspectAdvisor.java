package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.factory.internal.assembler.BeanLookup;
import dev.beanpole.lifecycle.Ordered;
import java.util.function.IntSupplier;
import org.aopalliance.aop.Advice;

/** One method of an aspect at its pointcut. */
public final class AspectAdvisor implements PointcutAdvisor, Ordered, AdvisorBeans.OfAspect {
  private final String aspect;
  private final int position;
  private final AspectAdvice advice;
  private final Pointcut pointcut;
  private final IntSupplier order;

  /** The aspect is made at the first call, so that it may itself need beans that it advises. */
  public AspectAdvisor(
      String aspect,
      int position,
      AdviceMethod method,
      Pointcut pointcut,
      IntSupplier order,
      BeanLookup beans) {
    this.aspect = aspect;
    this.position = position;
    this.advice = new AspectAdvice(method, new LazyBean(aspect, beans));
    this.pointcut = pointcut;
    this.order = order;
  }

  @Override
  public Advice getAdvice() {
    return advice;
  }

  @Override
  public Pointcut getPointcut() {
    return pointcut;
  }

  @Override
  public int getOrder() {
    return order.getAsInt();
  }

  @Override
  public String aspect() {
    return aspect;
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public boolean runsAfter() {
    return advice.advice().kind().compareTo(AdviceKind.AFTER) >= 0;
  }

  @Override
  public String toString() {
    return advice.advice().kind().element + " " + advice.advice().method().getName();
  }
}
