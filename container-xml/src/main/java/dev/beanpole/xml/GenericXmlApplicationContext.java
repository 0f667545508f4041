package dev.beanpole.xml;

import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.io.Resource;
import java.util.stream.Stream;

/**
 * A context that is filled from bean files and then refreshed once.
 *
 * <pre>{@code
 * GenericXmlApplicationContext context = new GenericXmlApplicationContext();
 * context.getEnvironment().setActiveProfiles("test");
 * context.load("beans.xml");
 * context.refresh();
 * }</pre>
 */
@SuppressWarnings("this-escape")
public class GenericXmlApplicationContext extends GenericApplicationContext {
  private final XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(this);

  /** Creates an empty context, to be loaded and refreshed. */
  public GenericXmlApplicationContext() {}

  /** Loads the files and refreshes. */
  public GenericXmlApplicationContext(Resource... resources) {
    load(resources);
    refresh();
  }

  public GenericXmlApplicationContext(String... locations) {
    load(locations);
    refresh();
  }

  public GenericXmlApplicationContext(Class<?> relativeTo, String... paths) {
    load(relativeTo, paths);
    refresh();
  }

  public final XmlBeanDefinitionReader getReader() {
    return reader;
  }

  /** Sets whether third-party elements are checked against their schemas. */
  public void setValidating(boolean validating) {
    reader.setValidating(validating);
  }

  public void load(Resource... resources) {
    reader.loadBeanDefinitions(resources);
  }

  public void load(String... locations) {
    reader.loadBeanDefinitions(locations);
  }

  /** Loads files from the package of a class. */
  public void load(Class<?> relativeTo, String... paths) {
    load(
        Stream.of(paths)
            .map(path -> new ClassPathResource(path, relativeTo))
            .toArray(Resource[]::new));
  }
}
