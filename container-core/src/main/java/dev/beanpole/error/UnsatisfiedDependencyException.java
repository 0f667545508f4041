package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument or an autowired property has no fitting value. */
public class UnsatisfiedDependencyException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  public UnsatisfiedDependencyException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(beanName, problems, cause);
  }
}
