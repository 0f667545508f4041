package dev.beanpole.context;

/** A context is about to close. Its beans are still there. */
public class ContextClosedEvent extends ApplicationContextEvent {
  private static final long serialVersionUID = 1L;

  public ContextClosedEvent(ApplicationContext source) {
    super(source);
  }
}
