package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or a definition is not valid. */
public class BeanDefinitionStoreException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String beanName;

  public BeanDefinitionStoreException(String message) {
    super(message);
    this.beanName = null;
  }

  public BeanDefinitionStoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
    this.beanName = null;
  }

  public BeanDefinitionStoreException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
    this.beanName = beanName;
  }

  /** Returns the name of the bean that was asked for, if there is one. */
  public @Nullable String getBeanName() {
    return beanName;
  }
}
