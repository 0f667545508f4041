package dev.beanpole.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.beanpole.error.BeansException;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.Resource;
import dev.beanpole.xml.GenericXmlApplicationContext;
import dev.beanpole.xml.XmlBeanChecker;
import dev.beanpole.xml.XmlBeanDefinitionReader;
import dev.beanpole.xml.XmlBeanFactory;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/**
 * Loads bean files written inline. In them, {@code class="@Pool"} names a class of this package.
 */
public final class Beans {
  private Beans() {}

  /** Wraps elements in a root that declares the usual prefixes. The first element is on line 2. */
  public static Resource xml(String elements) {
    StringBuilder root =
        new StringBuilder("<beans xmlns='http://www.springframework.org/schema/beans'");
    for (String prefix : List.of("p", "c", "util", "context"))
      root.append(" xmlns:" + prefix + "='http://www.springframework.org/schema/" + prefix + "'");
    // On a line of its own, the end tag stays out of excerpts.
    return document(root + ">\n" + elements + "\n</beans>");
  }

  public static Resource document(String text) {
    return new ByteArrayResource(
        text.replaceAll("(class|type)=(['\"])@", "$1=$2dev.beanpole.testing.").getBytes(UTF_8),
        "beans.xml");
  }

  /** Returns a bare factory, which applies no post-processors. */
  public static DefaultListableBeanFactory load(String elements) {
    return load(xml(elements));
  }

  public static DefaultListableBeanFactory load(Resource resource) {
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    new XmlBeanDefinitionReader(factory).loadBeanDefinitions(resource);
    return factory;
  }

  public static XmlBeanFactory factory(String elements) {
    return new XmlBeanFactory(xml(elements));
  }

  public static GenericXmlApplicationContext context(String elements) {
    return new GenericXmlApplicationContext(xml(elements));
  }

  public static XmlBeanChecker.Report check(String elements) {
    XmlBeanChecker checker = new XmlBeanChecker();
    checker.setResourceLoader(
        new DefaultResourceLoader() {
          @Override
          public Resource getResource(String location) {
            return location.equals("beans.xml") ? xml(elements) : super.getResource(location);
          }
        });
    return checker.check("beans.xml");
  }

  public static BeansException failure(Runnable action) {
    BeansException thrown = catchThrowableOfType(BeansException.class, action::run);
    assertThat(thrown).as("a BeansException").isNotNull();
    return thrown;
  }

  /** Returns the message without its excerpts. */
  public static String brief(Throwable thrown) {
    return thrown
        .getMessage()
        .lines()
        .filter(line -> !line.matches(" +\\d* \\|.*"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns all that a log would show of an exception. */
  public static String printed(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  public static void withProperty(String key, String value, Runnable action) {
    System.setProperty(key, value);
    try {
      action.run();
    } finally {
      System.clearProperty(key);
    }
  }

  /** Returns the warnings that an action logs. */
  public static List<String> warnings(Runnable action) {
    List<String> logged = new CopyOnWriteArrayList<>();
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.beanpole");
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      action.run();
    } finally {
      logger.setFilter(null);
    }
    return logged;
  }
}
