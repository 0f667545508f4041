package dev.beanpole.spring.internal.view;

import dev.beanpole.factory.internal.spi.LifecycleDelegate;
import org.springframework.context.Lifecycle;
import org.springframework.context.LifecycleProcessor;

/**
 * Has the application's own lifecycle processor start and stop the beans with Spring's interfaces.
 */
record LifecycleAdapter(LifecycleProcessor springs) implements LifecycleDelegate {
  @Override
  public boolean takesOver(Object bean) {
    return bean instanceof Lifecycle;
  }

  @Override
  public void start(boolean automatic) {
    if (automatic) springs.onRefresh();
    else springs.start();
  }

  @Override
  public void stop(boolean closing) {
    if (closing) springs.onClose();
    else springs.stop();
  }
}
