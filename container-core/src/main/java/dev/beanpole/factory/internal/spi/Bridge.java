package dev.beanpole.factory.internal.spi;

import org.jspecify.annotations.Nullable;

/**
 * Lets code that was compiled against Spring take part in a container. The core knows it only by
 * this.
 */
public interface Bridge {
  /** Returns Spring's interface that means the same as one of ours, or null. */
  @Nullable Class<?> counterpart(Class<?> ours);

  /** Tells whether {@link #adapt} may turn an object of one class into the other. */
  boolean mayAdapt(Class<?> from, Class<?> to);

  /** Returns an object of one side as a type of the other side, or null if it cannot be that. */
  @Nullable Object adapt(Object value, Class<?> type);

  /** Registers what the configuration classes with Spring's annotations declare. */
  void processConfigurations();

  /** Called in a context, once the post-processors are in place. */
  void beforeSingletons();

  /** Makes listeners of the methods with Spring's annotations. */
  void addListenerMethods();

  /** Returns the bean {@code lifecycleProcessor}, if the context has one of Spring's. */
  @Nullable LifecycleDelegate lifecycleProcessor();
}
