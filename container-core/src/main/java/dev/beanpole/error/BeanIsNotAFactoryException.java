package dev.beanpole.error;

/** The {@code &} prefix was put before the name of a bean that is no factory bean. */
public class BeanIsNotAFactoryException extends BeanNotOfRequiredTypeException {
  private static final long serialVersionUID = 1L;

  public BeanIsNotAFactoryException(String beanName, Class<?> factoryType, Class<?> actualType) {
    super(beanName, factoryType, actualType);
  }
}
