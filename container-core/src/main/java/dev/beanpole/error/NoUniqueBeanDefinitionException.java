package dev.beanpole.error;

import dev.beanpole.internal.text.Strings;
import java.util.Collection;
import java.util.List;

/** Several beans match where one is needed. */
public class NoUniqueBeanDefinitionException extends NoSuchBeanDefinitionException {
  private static final long serialVersionUID = 1L;

  private final String[] names;

  public NoUniqueBeanDefinitionException(Class<?> type, Collection<String> names) {
    this(
        type,
        names,
        new Problem(
            Problem.Severity.ERROR,
            "ambiguous-bean",
            names.size()
                + " beans are of type "
                + type.getTypeName()
                + ": "
                + Strings.quoted(names),
            null,
            List.of()));
  }

  public NoUniqueBeanDefinitionException(Class<?> type, String... names) {
    this(type, List.of(names));
  }

  public NoUniqueBeanDefinitionException(Class<?> type, Collection<String> names, Problem problem) {
    super(null, type, problem);
    this.names = Strings.array(names);
  }

  @Override
  public int getNumberOfBeansFound() {
    return names.length;
  }

  public Collection<String> getBeanNamesFound() {
    return List.of(names);
  }
}
