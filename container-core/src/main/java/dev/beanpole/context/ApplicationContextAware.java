package dev.beanpole.context;

import dev.beanpole.lifecycle.Aware;

/** Hands a bean its context. */
public interface ApplicationContextAware extends Aware {
  void setApplicationContext(ApplicationContext context);
}
