package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean's class is missing or cannot be linked. */
public class CannotLoadBeanClassException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String beanName;

  public CannotLoadBeanClassException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
    this.beanName = beanName;
  }

  /** Returns the name of the bean that was asked for, if there is one. */
  public @Nullable String getBeanName() {
    return beanName;
  }
}
