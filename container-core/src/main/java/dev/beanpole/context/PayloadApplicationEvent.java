package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

/** Carries a published object that is not itself an event. */
public class PayloadApplicationEvent<T> extends ApplicationEvent {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial")
  private final T payload;

  public PayloadApplicationEvent(Object source, T payload) {
    super(source);
    this.payload = requireNonNull(payload);
  }

  public T getPayload() {
    return payload;
  }
}
