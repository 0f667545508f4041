package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.ClassFilter;
import dev.beanpole.aop.pointcut.NameMatchMethodPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import org.aopalliance.aop.Advice;

/** Advice at a {@link NameMatchMethodPointcut}. */
public class NameMatchMethodPointcutAdvisor extends OrderedAdvisor {
  private static final long serialVersionUID = 1L;

  private final NameMatchMethodPointcut pointcut = new NameMatchMethodPointcut();

  public NameMatchMethodPointcutAdvisor() {
    super(null);
  }

  public NameMatchMethodPointcutAdvisor(Advice advice) {
    super(advice);
  }

  public void setClassFilter(ClassFilter filter) {
    pointcut.setClassFilter(filter);
  }

  public void setMappedName(String name) {
    pointcut.setMappedName(name);
  }

  public void setMappedNames(String... names) {
    pointcut.setMappedNames(names);
  }

  public NameMatchMethodPointcut addMethodName(String name) {
    return pointcut.addMethodName(name);
  }

  @Override
  public Pointcut getPointcut() {
    return pointcut;
  }
}
