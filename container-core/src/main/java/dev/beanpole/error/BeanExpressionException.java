package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression cannot be parsed or evaluated. */
public class BeanExpressionException extends FatalBeanException {
  private static final long serialVersionUID = 1L;

  public BeanExpressionException(String message) {
    super(message);
  }

  public BeanExpressionException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  public BeanExpressionException(List<Problem> problems, @Nullable Throwable cause) {
    super(problems, cause);
  }
}
