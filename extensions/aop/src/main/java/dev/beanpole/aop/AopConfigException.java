package dev.beanpole.aop;

import org.jspecify.annotations.Nullable;

/** A proxy cannot be made, or changed, as it was asked. */
public class AopConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public AopConfigException(String message) {
    super(message);
  }

  public AopConfigException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
