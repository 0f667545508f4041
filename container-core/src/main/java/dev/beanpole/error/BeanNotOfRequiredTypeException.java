package dev.beanpole.error;

import dev.beanpole.error.internal.Problems;
import java.lang.reflect.Proxy;
import java.util.List;

/** A bean is not of the type that the caller asked for. */
public class BeanNotOfRequiredTypeException extends BeansException {
  private static final long serialVersionUID = 1L;

  private final String beanName;
  private final Class<?> requiredType;
  private final Class<?> actualType;

  public BeanNotOfRequiredTypeException(
      String beanName, Class<?> requiredType, Class<?> actualType) {
    super(
        List.of(
            new Problem(
                Problem.Severity.ERROR,
                "wrong-type",
                "bean '"
                    + beanName
                    + "' is a "
                    + actualType.getTypeName()
                    + ", not a "
                    + requiredType.getTypeName(),
                null,
                Proxy.isProxyClass(actualType) && !requiredType.isInterface()
                    ? List.of(Problems.BEHIND_PROXY)
                    : List.of())),
        null);
    this.beanName = beanName;
    this.requiredType = requiredType;
    this.actualType = actualType;
  }

  public String getBeanName() {
    return beanName;
  }

  public Class<?> getRequiredType() {
    return requiredType;
  }

  public Class<?> getActualType() {
    return actualType;
  }
}
