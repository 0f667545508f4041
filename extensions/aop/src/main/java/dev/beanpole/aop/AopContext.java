package dev.beanpole.aop;

import org.jspecify.annotations.Nullable;

/** Gives a target its own proxy, so that a call on itself can go through the advice. */
public final class AopContext {
  // Empty outside a call, so it keeps nothing alive.
  private static final ThreadLocal<Object> CURRENT = new ThreadLocal<>();

  private AopContext() {}

  /** Returns the innermost exposed proxy that this thread is in a call to. */
  public static Object currentProxy() {
    Object proxy = CURRENT.get();
    if (proxy == null)
      throw new IllegalStateException("this thread is in no call to a proxy with exposeProxy set");
    return proxy;
  }

  static @Nullable Object swap(@Nullable Object proxy) {
    Object outer = CURRENT.get();
    if (proxy == null) CURRENT.remove();
    else CURRENT.set(proxy);
    return outer;
  }
}
