package dev.beanpole.factory.internal.assembler;

import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.plan.Site;
import dev.beanpole.factory.internal.query.Wiring;
import org.jspecify.annotations.Nullable;

/** Gives out finished beans, and makes those that do not exist yet. */
public interface BeanLookup {
  Object bean(String name);

  /** The arguments replace the definition's if a new bean is made. */
  Object bean(String name, @Nullable Object @Nullable [] arguments);

  /** Makes what a wiring stands for, and records the requester as depending on it. */
  @Nullable Object wire(@Nullable Wiring wiring, @Nullable String requester);

  /** Tells whether the current thread is in the middle of making a bean. */
  boolean isMakingAnything();

  /** Returns the exception for a name that no bean has. */
  BeansException unknown(String name, @Nullable Object source);

  /** Returns what the scope of the bean that is being made has under a key, or null. */
  @Nullable Object contextual(String key);

  /** Returns a singleton, or a factory bean's one product, if it is finished. */
  @Nullable Object published(String name);

  /**
   * Returns the place that has asked for the bean that is being made, or null if the program has.
   */
  @Nullable Site askedAt();
}
