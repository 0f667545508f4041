package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** No bean has the name or type that was asked for. */
public class NoSuchBeanDefinitionException extends BeansException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String beanName;
  private final @Nullable Class<?> beanType;

  public NoSuchBeanDefinitionException(String name) {
    this(name, null, problem("no bean is named '" + name + "'"));
  }

  public NoSuchBeanDefinitionException(String name, String message) {
    this(name, null, problem("no bean is named '" + name + "': " + message));
  }

  public NoSuchBeanDefinitionException(Class<?> type) {
    this(null, type, problem("no bean is of type " + type.getTypeName()));
  }

  public NoSuchBeanDefinitionException(Class<?> type, String message) {
    this(null, type, problem("no bean is of type " + type.getTypeName() + ": " + message));
  }

  public NoSuchBeanDefinitionException(
      @Nullable String name, @Nullable Class<?> type, Problem problem) {
    super(List.of(problem), null);
    this.beanName = name;
    this.beanType = type;
  }

  private static Problem problem(String message) {
    return new Problem(Problem.Severity.ERROR, "unknown-bean", message, null, List.of());
  }

  /** Returns the name, if the look-up was by name. */
  public @Nullable String getBeanName() {
    return beanName;
  }

  /** Returns the type, if the look-up was by type. */
  public @Nullable Class<?> getBeanType() {
    return beanType;
  }

  public int getNumberOfBeansFound() {
    return 0;
  }
}
