package dev.beanpole.factory.internal.spi;

/**
 * A post-processor that stands for another, and so has every callback whether or not that one uses
 * it.
 */
public interface Forwarding {
  /** Tells whether the callbacks whose names start so may do anything. */
  boolean uses(String callback);

  /** Tells whether it goes after the other declared post-processors, whatever its order. */
  boolean goesLast();
}
