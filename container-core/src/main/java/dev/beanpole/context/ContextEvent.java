package dev.beanpole.context;

/** An event about a context itself. */
abstract class ContextEvent extends ApplicationEvent {
  private static final long serialVersionUID = 1L;

  ContextEvent(ApplicationContext source) {
    super(source);
  }

  public ApplicationContext getApplicationContext() {
    return (ApplicationContext) getSource();
  }
}
