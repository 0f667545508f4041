package dev.beanpole.factory.internal.settings;

import org.jspecify.annotations.Nullable;

/** Stands for the null that a factory returned. It is injected as null. */
public final class NullBean {
  public static final NullBean INSTANCE = new NullBean();

  private NullBean() {}

  public static Object wrap(@Nullable Object bean) {
    return bean == null ? INSTANCE : bean;
  }

  public static @Nullable Object unwrap(@Nullable Object bean) {
    return bean == INSTANCE ? null : bean;
  }

  /** Equals null, which is how a caller of {@code getBean} can test for it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || other == null;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "null";
  }
}
