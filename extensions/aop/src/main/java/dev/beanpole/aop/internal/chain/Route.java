package dev.beanpole.aop.internal.chain;

import java.lang.reflect.Method;
import java.util.Map;
import org.aopalliance.intercept.MethodInterceptor;

/**
 * The way of one method through a proxy, worked out at its first call.
 *
 * @param called the method as the proxy names it, which is the same object at every call
 * @param method the method as interceptors see it
 * @param callable the method to call on the target
 * @param mayReturnProxy whether a result that is the target itself is replaced
 * @param attachments what advice keeps for the proxy, which all its routes share
 */
@SuppressWarnings("ArrayRecordComponent")
public record Route(
    Method called,
    Method method,
    Method callable,
    MethodInterceptor[] interceptors,
    Kind kind,
    boolean mayReturnProxy,
    Map<Object, Object> attachments) {
  /** Who answers the call. */
  public enum Kind {
    TARGET,
    WRITE_REPLACE,
    SETTINGS,
    EQUALS,
    HASH_CODE
  }
}
