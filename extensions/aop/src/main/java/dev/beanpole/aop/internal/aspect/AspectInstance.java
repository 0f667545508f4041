package dev.beanpole.aop.internal.aspect;

import dev.beanpole.aop.internal.ProxyInvocation;
import dev.beanpole.aop.internal.chain.AdviceBean;

/** The object that an aspect's methods are called on. */
public interface AspectInstance {
  /** An aspect that the program has made. */
  record Given(Object aspect) implements AspectInstance {
    @Override
    public Object get(ProxyInvocation call) {
      return aspect;
    }
  }

  Object get(ProxyInvocation call);

  /**
   * Returns the instance of a bean. With {@code perProxy}, a prototype lives as long as each bean
   * that it advises.
   */
  static AspectInstance of(String name, AdviceBean bean, boolean perProxy) {
    String key = "aspect " + name;
    return perProxy ? call -> call.attachment(key, bean::get) : call -> bean.get();
  }
}
