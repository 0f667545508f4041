package dev.beanpole.context;

/** A context has been refreshed, and its eager singletons exist. */
public class ContextRefreshedEvent extends ApplicationContextEvent {
  private static final long serialVersionUID = 1L;

  public ContextRefreshedEvent(ApplicationContext source) {
    super(source);
  }
}
