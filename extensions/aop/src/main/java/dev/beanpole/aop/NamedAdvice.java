package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.factory.BeanFactory;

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
    return advisor;
  }
}
