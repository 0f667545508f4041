package dev.beanpole.xml;

import static java.util.Objects.requireNonNull;

import dev.beanpole.check.internal.Analysis;
import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.Problem;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.xml.internal.check.CheckedFiles;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds every problem in some bean files at once, without making a bean or initialising a class.
 * The files are judged as one context.
 *
 * <pre>{@code
 * new XmlBeanChecker().check("classpath:beans.xml").requireNoErrors();
 * }</pre>
 */
public final class XmlBeanChecker {
  /**
   * The outcome of a check. {@link #toString} gives the problems and a summary.
   *
   * @param problems the errors and warnings, in the order of the files
   * @param notChecked what only running the program would tell
   */
  public record Report(List<Problem> problems, List<Problem> notChecked) {
    public Report {
      problems = List.copyOf(problems);
      notChecked = List.copyOf(notChecked);
    }

    public List<Problem> errors() {
      return problems.stream()
          .filter(problem -> problem.severity() == Problem.Severity.ERROR)
          .toList();
    }

    /** Throws a {@link BeanDefinitionStoreException} with all the errors, if there are any. */
    public void requireNoErrors() {
      if (!errors().isEmpty()) throw new BeanDefinitionStoreException(null, errors(), null);
    }

    @Override
    public String toString() {
      int errors = errors().size();
      int warnings = problems.size() - errors;
      return problems.stream().map(problem -> problem + "\n").collect(Collectors.joining())
          + errors
          + (errors == 1 ? " error, " : " errors, ")
          + warnings
          + (warnings == 1 ? " warning, " : " warnings, ")
          + notChecked.size()
          + " not checked";
    }
  }

  private ResourceLoader resourceLoader = new DefaultResourceLoader();
  private ConfigurableEnvironment environment = new StandardEnvironment();
  private boolean checkClasses = true;

  public XmlBeanChecker() {}

  /** Sets what resolves locations. Its class loader finds the beans' classes. */
  public void setResourceLoader(ResourceLoader resourceLoader) {
    this.resourceLoader = requireNonNull(resourceLoader);
  }

  /** Sets the profiles and properties to check with. */
  public void setEnvironment(ConfigurableEnvironment environment) {
    this.environment = requireNonNull(environment);
  }

  /** With false, only what needs no classes is checked. */
  public void setCheckClasses(boolean checkClasses) {
    this.checkClasses = checkClasses;
  }

  /** Checks the files at some locations, which may have a prefix and wildcards. */
  public Report check(String... locations) {
    Analysis analysis =
        new CheckedFiles(List.of(locations), resourceLoader, environment, checkClasses, false)
            .checker.analyse();
    return new Report(analysis.problems(), analysis.notChecked());
  }
}
