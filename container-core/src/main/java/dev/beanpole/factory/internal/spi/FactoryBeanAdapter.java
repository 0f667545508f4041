package dev.beanpole.factory.internal.spi;

import org.jspecify.annotations.Nullable;

/** A factory bean, whichever library's interface it implements. */
public abstract class FactoryBeanAdapter {
  public final Object factory;

  /** The key of the cached product. Only a finished singleton has one. */
  public volatile @Nullable String productKey;

  /** The assembler's way to a new product. */
  public volatile @Nullable Object shortcut;

  protected FactoryBeanAdapter(Object factory) {
    this.factory = factory;
  }

  /** Returns the object that was registered or made: for an adapter, its factory bean. */
  public static Object unwrap(Object stored) {
    return stored instanceof FactoryBeanAdapter adapter ? adapter.factory : stored;
  }

  public abstract @Nullable Object product() throws Throwable;

  public abstract @Nullable Class<?> productType();

  public abstract boolean isSingleton();

  public abstract boolean isPrototype();

  public abstract boolean isEager();

  /** Tells whether it has a product of this type, which need not be its main one. */
  public boolean offers(Class<?> type) {
    return false;
  }

  /** Returns the product for a type that it {@link #offers}. */
  public @Nullable Object product(Class<?> type) throws Throwable {
    return product();
  }
}
