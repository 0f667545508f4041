package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean or a configurer failed to set itself up. */
public class BeanInitializationException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  public BeanInitializationException(String message) {
    super(message);
  }

  public BeanInitializationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public BeanInitializationException(List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
  }
}
