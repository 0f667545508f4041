package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.PointcutAdvisor;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;

/** Fetches the advice that an {@code interceptorNames} property lists. */
final class NamedAdvice {
  private NamedAdvice() {}

  static Advisor advisor(String name, BeanFactory factory) {
    Object bean = factory.getBean(name);
    Advisor advisor = SpringAop.advisor(bean);
    if (advisor == null)
      throw new AopConfigException(
          "bean '"
              + name
              + "' is a "
              + bean.getClass().getName()
              + ", which is neither advice nor an advisor");
    try {
      // An expression is parsed now, so that a fault in it does not wait for a call.
      if (advisor instanceof PointcutAdvisor pointed) pointed.getPointcut().getMethodMatcher();
    } catch (Weaver.BadPointcut e) {
      Container container = Container.find(factory);
      throw e.at(container == null ? null : container.definitions().sourceOf(name));
    }
    return advisor;
  }
}
