package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.JdkRegexpMethodPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import org.aopalliance.aop.Advice;

/** Advice at a {@link JdkRegexpMethodPointcut}. */
public class RegexpMethodPointcutAdvisor extends OrderedAdvisor {
  private static final long serialVersionUID = 1L;

  private final JdkRegexpMethodPointcut pointcut = new JdkRegexpMethodPointcut();

  public RegexpMethodPointcutAdvisor() {
    super(null);
  }

  public RegexpMethodPointcutAdvisor(Advice advice) {
    super(advice);
  }

  public RegexpMethodPointcutAdvisor(String pattern, Advice advice) {
    this(new String[] {pattern}, advice);
  }

  public RegexpMethodPointcutAdvisor(String[] patterns, Advice advice) {
    super(advice);
    pointcut.setPatterns(patterns);
  }

  public void setPattern(String pattern) {
    pointcut.setPattern(pattern);
  }

  public void setPatterns(String... patterns) {
    pointcut.setPatterns(patterns);
  }

  @Override
  public Pointcut getPointcut() {
    return pointcut;
  }
}
