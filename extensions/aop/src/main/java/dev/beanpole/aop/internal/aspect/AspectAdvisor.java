package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.chain.AdviceBean;
import dev.beanpole.aop.internal.chain.AdviceOrder;
import dev.beanpole.aop.internal.chain.AdvisorBeans;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.internal.reflect.Members;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** One method of an aspect at its pointcut. */
@SuppressWarnings("serial")
public final class AspectAdvisor
    implements PointcutAdvisor, AdviceOrder.Late, AdvisorBeans.OfAspect, Serializable {
  /** Stands for the advisor in a stream, which names this class. */
  private record Stored(Object aspect, AdviceKind kind, String method) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      for (Advisor each : AnnotatedAspect.of(aspect).advisors(null)) {
        if (each instanceof AspectAdvisor own
            && own.advice.advice().kind() == kind
            && own.signature().equals(method)) return own;
      }
      throw new InvalidObjectException(
          aspect.getClass().getName() + " no longer has the advice " + method);
    }
  }

  private final String aspect;
  private final int position;
  private final AspectAdvice advice;
  private final Pointcut pointcut;
  private final @Nullable AdviceBean bean;

  /** The bean gives the order. An aspect that is no bean has none. */
  public AspectAdvisor(
      String aspect,
      int position,
      AdviceMethod method,
      Pointcut pointcut,
      AspectInstance instance,
      @Nullable AdviceBean bean) {
    this.aspect = aspect;
    this.position = position;
    this.advice = new AspectAdvice(method, instance);
    this.pointcut = pointcut;
    this.bean = bean;
  }

  public void keepAspect() {
    if (bean != null) bean.keep();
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
    return bean == null ? LOWEST_PRECEDENCE : bean.order();
  }

  @Override
  public boolean isOrderSettled() {
    return bean == null || bean.isOrderSettled();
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

  private String signature() {
    return Members.signature(advice.advice().method(), null);
  }

  private Object writeReplace() throws NotSerializableException {
    if (advice.aspect() instanceof AspectInstance.Given given)
      return new Stored(given.aspect(), advice.advice().kind(), signature());
    throw new NotSerializableException(
        "the advice of bean '" + aspect + "' belongs to its container");
  }
}
