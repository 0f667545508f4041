package dev.beanpole.annotation;

/**
 * Whether other beans get a scoped bean through a proxy, which finds the current object at each
 * call. It needs container-aop.
 */
public enum ScopedProxyMode {
  /** As the scan says, and otherwise none. */
  DEFAULT,
  NO,
  INTERFACES,
  TARGET_CLASS
}
