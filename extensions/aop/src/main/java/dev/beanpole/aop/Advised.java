package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.target.TargetSource;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a proxy. Every proxy has this interface unless it is opaque, and a change applies
 * from the next call on.
 */
public interface Advised {
  boolean isFrozen();

  boolean isProxyTargetClass();

  Class<?>[] getProxiedInterfaces();

  boolean isInterfaceProxied(Class<?> type);

  @Nullable Class<?> getTargetClass();

  void setTargetSource(TargetSource source);

  TargetSource getTargetSource();

  /** Sets whether {@link AopContext} gives the proxy during a call. */
  void setExposeProxy(boolean expose);

  boolean isExposeProxy();

  /** Returns the advisors, the outermost first. */
  Advisor[] getAdvisors();

  int getAdvisorCount();

  void addAdvisor(Advisor advisor);

  void addAdvisor(int position, Advisor advisor);

  boolean removeAdvisor(Advisor advisor);

  void removeAdvisor(int position);

  boolean replaceAdvisor(Advisor old, Advisor replacement);

  int indexOf(Advisor advisor);

  /** Adds advice that applies to every method. */
  void addAdvice(Advice advice);

  void addAdvice(int position, Advice advice);

  boolean removeAdvice(Advice advice);

  int indexOf(Advice advice);
}
