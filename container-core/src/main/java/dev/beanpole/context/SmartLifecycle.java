package dev.beanpole.context;

/**
 * A {@link Lifecycle} that starts with its context, in a phase. Low phases start first and stop
 * last.
 */
public interface SmartLifecycle extends Lifecycle {
  int DEFAULT_PHASE = Integer.MAX_VALUE;

  default boolean isAutoStartup() {
    return true;
  }

  /**
   * Stops, on any thread, and then runs the callback. The context waits for it up to a time-out.
   */
  default void stop(Runnable callback) {
    stop();
    callback.run();
  }

  default int getPhase() {
    return DEFAULT_PHASE;
  }
}
