package dev.beanpole.aop.internal;

import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;

/** A call on its way through a proxy's interceptors. */
public interface ProxyInvocation extends MethodInvocation {
  Object proxy();

  /**
   * Returns a copy that goes on from here with the arguments, so that advice can proceed more than
   * once.
   */
  ProxyInvocation fork(@Nullable Object[] arguments);

  /** Returns what the proxy keeps under a key, and makes it the first time. */
  Object attachment(Object key, Supplier<Object> maker);
}
