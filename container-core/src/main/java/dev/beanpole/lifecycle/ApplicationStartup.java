package dev.beanpole.lifecycle;

/**
 * Is told of the steps of a start, so that they can be timed. Each bean that is made has a step
 * named {@code spring.beans.instantiate}, with the tag {@code beanName}.
 */
public interface ApplicationStartup {
  /** Records nothing, and costs nothing. */
  ApplicationStartup DEFAULT = new NoStartup();

  /** Begins a step, which the caller ends. Steps may begin on several threads. */
  StartupStep start(String name);
}
