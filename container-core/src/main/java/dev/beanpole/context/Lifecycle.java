package dev.beanpole.context;

/** A singleton that starts and stops when its context is told to, and stops when that closes. */
public interface Lifecycle {
  void start();

  void stop();

  boolean isRunning();
}
