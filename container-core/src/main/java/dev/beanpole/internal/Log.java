package dev.beanpole.internal;

/** Warnings. The logger is looked up on use, so a clean start never sets logging up. */
public final class Log {
  private Log() {}

  public static void warn(String message) {
    System.getLogger("dev.beanpole").log(System.Logger.Level.WARNING, message);
  }

  public static void warn(String message, Throwable cause) {
    System.getLogger("dev.beanpole").log(System.Logger.Level.WARNING, message, cause);
  }
}
