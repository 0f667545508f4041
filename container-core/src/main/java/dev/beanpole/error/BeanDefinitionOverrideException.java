package dev.beanpole.error;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name is defined twice in a registry that does not allow overriding. */
public class BeanDefinitionOverrideException extends BeanDefinitionStoreException {
  private static final long serialVersionUID = 1L;

  public BeanDefinitionOverrideException(@Nullable String beanName, List<Problem> problems) {
    super(beanName, problems, null);
  }
}
