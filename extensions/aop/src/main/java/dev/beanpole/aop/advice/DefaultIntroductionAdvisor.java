package dev.beanpole.aop.advice;

import dev.beanpole.aop.pointcut.ClassFilter;
import dev.beanpole.lifecycle.Ordered;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * Gives a proxy further interfaces, whose calls the advice answers. Override {@link #matches} to
 * choose the classes.
 */
@SuppressWarnings("serial") // It can be serialised if what it holds can.
public class DefaultIntroductionAdvisor implements Advisor, ClassFilter, Ordered, Serializable {
  private static final long serialVersionUID = 1L;

  private final Advice advice;
  private final Set<Class<?>> interfaces = new LinkedHashSet<>();
  private int order = LOWEST_PRECEDENCE;

  /** Introduces all the interfaces of a {@link DelegatingIntroductionInterceptor}. */
  public DefaultIntroductionAdvisor(Advice advice) {
    this.advice = advice;
    if (advice instanceof DelegatingIntroductionInterceptor delegating)
      Collections.addAll(interfaces, delegating.getInterfaces());
  }

  public DefaultIntroductionAdvisor(Advice advice, Class<?> introduced) {
    this.advice = advice;
    interfaces.add(checked(introduced));
  }

  public void addInterface(Class<?> introduced) {
    interfaces.add(checked(introduced));
  }

  private Class<?> checked(Class<?> introduced) {
    if (!introduced.isInterface())
      throw new IllegalArgumentException(introduced.getName() + " is not an interface");
    if (advice instanceof DelegatingIntroductionInterceptor delegating
        && !delegating.implementsInterface(introduced))
      throw new IllegalArgumentException("the advice does not implement " + introduced.getName());
    return introduced;
  }

  public Class<?>[] getInterfaces() {
    return interfaces.toArray(new Class<?>[0]);
  }

  public ClassFilter getClassFilter() {
    return this;
  }

  @Override
  public boolean matches(Class<?> type) {
    return true;
  }

  @Override
  public Advice getAdvice() {
    return advice;
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // A subclass may choose other classes.
  public boolean equals(@Nullable Object other) {
    return other instanceof DefaultIntroductionAdvisor that
        && getClass() == that.getClass()
        && advice.equals(that.advice)
        && interfaces.equals(that.interfaces);
  }

  @Override
  public int hashCode() {
    return advice.hashCode();
  }
}
