package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A context failed to start. */
public class ApplicationContextException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  public ApplicationContextException(String message) {
    super(message);
  }

  public ApplicationContextException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public ApplicationContextException(List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
  }
}
