package dev.beanpole.factory.internal.store;

/**
 * A worker of a parallel start. No bean's code waits for one, so one may safely wait for another's
 * bean.
 */
public final class StartThread extends Thread {
  public StartThread(Runnable work, int number) {
    super(work, "beanpole-start-" + number);
  }
}
