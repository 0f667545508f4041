package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A singleton was asked for while the factory is destroying its singletons. */
public class BeanCreationNotAllowedException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  public BeanCreationNotAllowedException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(beanName, problems, cause);
  }
}
