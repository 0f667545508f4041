package dev.beanpole.factory.internal.assembler;

import dev.beanpole.lifecycle.BeanPostProcessor;

/**
 * A bean post-processor that works by plugging into the assembler when it is added to a factory.
 */
public abstract class Plugin implements BeanPostProcessor {
  protected Plugin() {}

  /** The argument is the factory. */
  protected abstract void plugInto(Object factory);
}
