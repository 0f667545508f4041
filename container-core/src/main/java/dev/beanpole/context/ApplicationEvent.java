package dev.beanpole.context;

import java.util.EventObject;

/** Something that happened, for the listeners of a context. */
public abstract class ApplicationEvent extends EventObject {
  private static final long serialVersionUID = 1L;

  private final long timestamp;

  public ApplicationEvent(Object source) {
    super(source);
    this.timestamp = System.currentTimeMillis();
  }

  public ApplicationEvent(Object source, java.time.Clock clock) {
    super(source);
    this.timestamp = clock.millis();
  }

  /** Returns when it happened, in milliseconds since the epoch. */
  public final long getTimestamp() {
    return timestamp;
  }
}
