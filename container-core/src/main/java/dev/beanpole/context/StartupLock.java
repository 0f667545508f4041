package dev.beanpole.context;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps refreshing and closing apart, without letting a shutdown hook wait for ever. */
final class StartupLock extends ReentrantLock {
  private static final long serialVersionUID = 1L;

  /** Returns false if the holder is itself waiting for the JVM to exit, or takes too long. */
  boolean lockDuringExit(long patienceMillis) {
    long start = System.nanoTime();
    try {
      while (!tryLock(20, TimeUnit.MILLISECONDS)) {
        if (isExiting(getOwner()) || (System.nanoTime() - start) / 1_000_000 > patienceMillis)
          return false;
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static boolean isExiting(@Nullable Thread thread) {
    return thread != null
        && Stream.of(thread.getStackTrace())
            .anyMatch(
                frame ->
                    frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
  }
}
