package dev.beanpole.aop.advice;

import dev.beanpole.lifecycle.Ordered;
import java.io.Serializable;
import java.util.Objects;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/** What the stock advisors share: the advice, and an order that defaults to the advice's own. */
@SuppressWarnings("serial") // It can be serialised if its advice can.
abstract class OrderedAdvisor implements PointcutAdvisor, Ordered, Serializable {
  private static final long serialVersionUID = 1L;
  private @Nullable Advice advice;
  private @Nullable Integer order;

  OrderedAdvisor(@Nullable Advice advice) {
    this.advice = advice;
  }

  public void setAdvice(Advice advice) {
    this.advice = advice;
  }

  @Override
  public Advice getAdvice() {
    if (advice == null) throw new IllegalStateException("the advisor has no advice");
    return advice;
  }

  /** Sets the place among the advisors of a bean. The lowest is outermost. */
  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order != null
        ? order
        : advice instanceof Ordered ordered ? ordered.getOrder() : LOWEST_PRECEDENCE;
  }

  /** Advisors are equal if their advice and their pointcuts are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderedAdvisor that
        && Objects.equals(advice, that.advice)
        && getPointcut().equals(that.getPointcut());
  }

  @Override
  public int hashCode() {
    return OrderedAdvisor.class.hashCode();
  }
}
