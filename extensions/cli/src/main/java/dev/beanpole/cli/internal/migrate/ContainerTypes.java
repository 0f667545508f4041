package dev.beanpole.cli.internal.migrate;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The types that change under {@code --keep-spring}: in a source that makes a container, those that
 * it sees that container through.
 */
final class ContainerTypes {
  private static final String CONTAINERS =
      "XmlBeanFactory|XmlBeanDefinitionReader|(ClassPathXml|FileSystemXml|GenericXml|Generic|AnnotationConfig)ApplicationContext";
  private static final Pattern MAKES_ONE =
      Pattern.compile("\\b(new|extends)\\s+([\\w.]+\\.)?(" + CONTAINERS + ")\\b");
  private static final Pattern TAKES_RESOURCES =
      Pattern.compile(
          "\\b(XmlBeanFactory|XmlBeanDefinitionReader|GenericXmlApplicationContext)\\b");
  private static final Pattern IS_CALLED_BACK =
      Pattern.compile("\\bimplements\\b[^{;]*\\w(Aware|PostProcessor)\\b");

  private ContainerTypes() {}

  /** Returns a test on the names of our types. */
  static Predicate<String> in(JavaText source) {
    if (!MAKES_ONE.matcher(source.code).find()) return ours -> false;
    // A callback of Spring's is given Spring's interfaces.
    if (IS_CALLED_BACK.matcher(source.code).find())
      return ours -> ours.matches(".*\\.(" + CONTAINERS + "|ConfigurableApplicationContext)");
    String resources = TAKES_RESOURCES.matcher(source.code).find() ? "|io\\.\\w*Resource" : "";
    return ours ->
        ours.matches(
            "dev\\.beanpole\\.(\\w+\\.\\w*(ApplicationContext|BeanFactory|Environment)|xml\\.\\w+|error\\.\\w+"
                + resources
                + ")");
  }
}
