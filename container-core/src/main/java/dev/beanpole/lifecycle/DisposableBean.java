package dev.beanpole.lifecycle;

/** A bean that releases what it holds when it is destroyed. */
public interface DisposableBean {
  /** Runs before the definition's destroy method. An exception is logged. */
  void destroy() throws Exception;
}
