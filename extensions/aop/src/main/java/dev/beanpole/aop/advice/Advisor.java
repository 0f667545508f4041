package dev.beanpole.aop.advice;

import org.aopalliance.aop.Advice;

/** Advice, and where it applies. Without more, that is everywhere. */
public interface Advisor {
  Advice getAdvice();

  /** Is never asked. Classes that were written for an older Spring override it. */
  default boolean isPerInstance() {
    return true;
  }
}
