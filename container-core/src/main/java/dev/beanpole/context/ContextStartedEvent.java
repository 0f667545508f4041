package dev.beanpole.context;

/** A context has been told to start. */
public class ContextStartedEvent extends ApplicationContextEvent {
  private static final long serialVersionUID = 1L;

  public ContextStartedEvent(ApplicationContext source) {
    super(source);
  }
}
