package dev.beanpole.annotation;

import dev.beanpole.annotation.internal.CommonMembers;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.assembler.Plugin;
import dev.beanpole.lifecycle.PriorityOrdered;

/**
 * Switches on the standard {@code @Resource}, {@code @PostConstruct} and {@code @PreDestroy} for
 * the beans that its factory makes from now on.
 */
@SuppressWarnings("exports")
public final class CommonAnnotationBeanPostProcessor extends Plugin
    implements BeanFactoryAware, PriorityOrdered {
  public CommonAnnotationBeanPostProcessor() {}

  @Override
  protected void plugInto(Object factory) {
    CommonMembers.plugInto(factory);
  }

  /** Is not needed: the processor serves whichever factory it is added to. */
  @Override
  public void setBeanFactory(BeanFactory factory) {}

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE - 3;
  }
}
