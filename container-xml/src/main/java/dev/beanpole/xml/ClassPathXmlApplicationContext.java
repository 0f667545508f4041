package dev.beanpole.xml;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.io.Resource;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A context whose bare locations are on the class path.
 *
 * <pre>{@code
 * try (var context = new ClassPathXmlApplicationContext("beans.xml")) {
 *   context.getBean(Shop.class).open();
 * }
 * }</pre>
 */
@SuppressWarnings("this-escape")
public class ClassPathXmlApplicationContext extends AbstractXmlApplicationContext {
  /** Creates a context that is to be given locations and refreshed. */
  public ClassPathXmlApplicationContext() {
    super(null);
  }

  public ClassPathXmlApplicationContext(ApplicationContext parent) {
    super(parent);
  }

  /** Loads the file and refreshes. */
  public ClassPathXmlApplicationContext(String location) {
    this(new String[] {location}, true, null);
  }

  /** Loads the files, of which later ones override earlier ones, and refreshes. */
  public ClassPathXmlApplicationContext(String @Nullable ... locations) {
    this(locations, true, null);
  }

  public ClassPathXmlApplicationContext(
      String @Nullable [] locations, @Nullable ApplicationContext parent) {
    this(locations, true, parent);
  }

  public ClassPathXmlApplicationContext(String @Nullable [] locations, boolean refresh) {
    this(locations, refresh, null);
  }

  public ClassPathXmlApplicationContext(
      String @Nullable [] locations, boolean refresh, @Nullable ApplicationContext parent) {
    super(parent);
    begin(locations, refresh);
  }

  /** Loads a file from the package of a class, and refreshes. */
  public ClassPathXmlApplicationContext(String path, Class<?> relativeTo) {
    this(new String[] {path}, relativeTo, null);
  }

  public ClassPathXmlApplicationContext(String[] paths, Class<?> relativeTo) {
    this(paths, relativeTo, null);
  }

  public ClassPathXmlApplicationContext(
      String[] paths, Class<?> relativeTo, @Nullable ApplicationContext parent) {
    super(parent);
    resources =
        Stream.of(paths).<Resource>map(path -> new ClassPathResource(path, relativeTo)).toList();
    begin(new String[0], true);
  }
}
