package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An abstract definition was asked for as a bean. */
public class BeanIsAbstractException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  public BeanIsAbstractException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(beanName, problems, cause);
  }
}
