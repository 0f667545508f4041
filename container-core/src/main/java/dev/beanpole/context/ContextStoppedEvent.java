package dev.beanpole.context;

/** A context has been told to stop. */
public class ContextStoppedEvent extends ApplicationContextEvent {
  private static final long serialVersionUID = 1L;

  public ContextStoppedEvent(ApplicationContext source) {
    super(source);
  }
}
