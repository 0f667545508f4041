package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Beans need each other in a way that no order of creation satisfies. */
public class BeanCurrentlyInCreationException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  public BeanCurrentlyInCreationException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(beanName, problems, cause);
  }
}
