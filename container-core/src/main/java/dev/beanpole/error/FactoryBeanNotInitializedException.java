package dev.beanpole.error;

/** Thrown by a factory bean that is asked for its product before it is set up. */
public class FactoryBeanNotInitializedException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  public FactoryBeanNotInitializedException() {
    this("the factory bean is not initialised yet");
  }

  public FactoryBeanNotInitializedException(String message) {
    super(message);
  }
}
