package dev.beanpole.factory.internal.spi;

import org.jspecify.annotations.Nullable;

/** A bean that can be started and stopped, whichever library's interface says so. */
public interface Startable {
  void start() throws Throwable;

  /** Stops the bean, now or on another thread, and then runs the callback. */
  void stop(Runnable done) throws Throwable;

  boolean isRunning();

  int phase();

  /** Tells whether the bean starts with its context, or returns null if it has no say in that. */
  @Nullable Boolean autoStartup();
}
