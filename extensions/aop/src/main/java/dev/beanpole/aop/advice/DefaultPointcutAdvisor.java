package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.Pointcut;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** Any advice at any pointcut. */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class DefaultPointcutAdvisor extends OrderedAdvisor {
  private static final long serialVersionUID = 1L;

  private Pointcut pointcut;

  public DefaultPointcutAdvisor() {
    super(null);
    this.pointcut = Pointcut.TRUE;
  }

  public DefaultPointcutAdvisor(Advice advice) {
    this(Pointcut.TRUE, advice);
  }

  public DefaultPointcutAdvisor(Pointcut pointcut, Advice advice) {
    super(advice);
    this.pointcut = pointcut;
  }

  public void setPointcut(@Nullable Pointcut pointcut) {
    this.pointcut = pointcut != null ? pointcut : Pointcut.TRUE;
  }

  @Override
  public Pointcut getPointcut() {
    return pointcut;
  }
}
