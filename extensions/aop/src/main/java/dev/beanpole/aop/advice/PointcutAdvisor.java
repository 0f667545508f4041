package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.Pointcut;

/** Advice that applies where a pointcut matches. */
public interface PointcutAdvisor extends Advisor {
  Pointcut getPointcut();
}
