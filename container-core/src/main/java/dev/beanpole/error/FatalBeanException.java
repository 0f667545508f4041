package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure that the container cannot get round, such as a bad definition or a bean that cannot be
 * made.
 */
public class FatalBeanException extends BeansException {
  private static final long serialVersionUID = 1L;

  public FatalBeanException(String message) {
    super(message);
  }

  public FatalBeanException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  protected FatalBeanException(List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
  }
}
