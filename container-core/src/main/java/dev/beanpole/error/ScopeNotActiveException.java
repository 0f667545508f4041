package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean's scope is registered but has no context on this thread. */
public class ScopeNotActiveException extends BeanCreationException {
  private static final long serialVersionUID = 1L;

  public ScopeNotActiveException(
      @Nullable String beanName, List<Problem> problems, @Nullable Throwable cause) {
    super(beanName, problems, cause);
  }
}
