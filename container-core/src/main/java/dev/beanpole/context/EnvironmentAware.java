package dev.beanpole.context;

import dev.beanpole.env.Environment;
import dev.beanpole.lifecycle.Aware;

/** Hands a bean its context's environment. */
public interface EnvironmentAware extends Aware {
  void setEnvironment(Environment environment);
}
