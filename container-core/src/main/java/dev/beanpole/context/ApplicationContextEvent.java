package dev.beanpole.context;

/** An event about a context itself. */
public abstract class ApplicationContextEvent extends ApplicationEvent {
  private static final long serialVersionUID = 1L;

  public ApplicationContextEvent(ApplicationContext source) {
    super(source);
  }

  public ApplicationContext getApplicationContext() {
    return (ApplicationContext) getSource();
  }
}
