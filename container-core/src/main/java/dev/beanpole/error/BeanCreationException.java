package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean could not be made. An exception from the bean's own code is the cause. */
public class BeanCreationException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String beanName;

  public BeanCreationException(String message) {
    super(message);
    this.beanName = null;
  }

  public BeanCreationException(String message, @Nullable Throwable cause) {
    super(message, cause);
    this.beanName = null;
  }

  public BeanCreationException(String beanName, String message) {
    this(beanName, message, null);
  }

  public BeanCreationException(String beanName, String message, @Nullable Throwable cause) {
    super("bean '" + beanName + "': " + message, cause);
    this.beanName = beanName;
  }

  public BeanCreationException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
    this.beanName = beanName;
  }

  /** Returns the name of the bean that was asked for, if there is one. */
  public @Nullable String getBeanName() {
    return beanName;
  }
}
