package dev.beanpole.factory.internal.registry;

import dev.beanpole.definition.AbstractBeanDefinition;
import org.jspecify.annotations.Nullable;

/** A registered definition. Replacing the definition replaces the entry. */
public final class Entry {
  public final String name;
  public final AbstractBeanDefinition definition;

  /** The place in the order of registration. */
  public final int position;

  /** Whether the program has the definition in hand, and so may change it unannounced. */
  volatile boolean exposed;

  /** The planner's cache. */
  public volatile @Nullable Object plan;

  /** Kept only in a long line of parents. */
  volatile Ancestry.@Nullable Merged merged;

  // Both written under the lock of this object.
  private boolean configured;
  private volatile @Nullable Object spare;
  private long spareMoment;

  Entry(String name, AbstractBeanDefinition definition, int position, boolean exposed) {
    this.name = name;
    this.definition = definition;
    this.position = position;
    this.exposed = exposed;
  }

  /**
   * Keeps a factory bean that was constructed only to ask its type, so it is not made twice.
   *
   * @param moment the store's from before it was made, or -1 if it holds no bean that could be
   *     destroyed
   */
  public synchronized void keepSpare(@Nullable Object instance, long moment) {
    spare = instance;
    spareMoment = moment;
  }

  /** Returns the factory bean that was kept, if no bean has been destroyed since. */
  public synchronized @Nullable Object spare(long now) {
    return spareMoment < 0 || spareMoment == now ? spare : null;
  }

  public @Nullable Object takeSpare(long now) {
    if (spare == null) return null;
    synchronized (this) {
      Object instance = spare(now);
      spare = null;
      return instance;
    }
  }

  /** Returns true only the first time, so that two processors read a configuration class once. */
  public synchronized boolean markConfigured() {
    boolean first = !configured;
    configured = true;
    return first;
  }
}
