package dev.beanpole.annotation;

import dev.beanpole.annotation.internal.AutowiredMembers;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.assembler.Plugin;
import dev.beanpole.lifecycle.PriorityOrdered;

/**
 * Switches on {@link Autowired}, {@link Value} and the standard {@code @Inject} for the beans that
 * its factory makes from now on.
 */
@SuppressWarnings("exports")
public final class AutowiredAnnotationBeanPostProcessor extends Plugin
    implements BeanFactoryAware, PriorityOrdered {
  public AutowiredAnnotationBeanPostProcessor() {}

  @Override
  protected void plugInto(Object factory) {
    AutowiredMembers.plugInto(factory);
  }

  /** Is not needed: the processor serves whichever factory it is added to. */
  @Override
  public void setBeanFactory(BeanFactory factory) {}

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE - 2;
  }
}
