package dev.beanpole.internal.engine;

import dev.beanpole.internal.config.Settings;
import dev.beanpole.lifecycle.BeanPostProcessor;

/** A bean post-processor that works by plugging into the engine when it is added to a factory. */
public abstract class Plugin implements BeanPostProcessor {
  protected Plugin() {}

  /** The argument is the factory. */
  protected abstract void plugInto(Object factory);

  /** Adds a processor, and plugs it in if it is one of these. */
  public static void add(BeanPostProcessor processor, Object factory) {
    Settings settings = Engine.of(factory).settings;
    if (processor instanceof Plugin plugin && !settings.processors.all.contains(plugin))
      plugin.plugInto(factory);
    settings.addProcessor(processor);
  }
}
