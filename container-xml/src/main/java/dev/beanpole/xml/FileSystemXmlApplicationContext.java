package dev.beanpole.xml;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.io.FileSystemResourceLoader;
import dev.beanpole.io.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A context whose bare locations are relative to the working directory, even with a leading slash.
 * Write {@code file:/...} for an absolute path.
 */
@SuppressWarnings("this-escape")
public class FileSystemXmlApplicationContext extends AbstractXmlApplicationContext {
  /** Creates a context that is to be given locations and refreshed. */
  public FileSystemXmlApplicationContext() {
    super(null);
  }

  public FileSystemXmlApplicationContext(ApplicationContext parent) {
    super(parent);
  }

  /** Loads the file and refreshes. */
  public FileSystemXmlApplicationContext(String location) {
    this(new String[] {location}, true, null);
  }

  /** Loads the files, of which later ones override earlier ones, and refreshes. */
  public FileSystemXmlApplicationContext(String @Nullable ... locations) {
    this(locations, true, null);
  }

  public FileSystemXmlApplicationContext(
      String @Nullable [] locations, @Nullable ApplicationContext parent) {
    this(locations, true, parent);
  }

  public FileSystemXmlApplicationContext(String @Nullable [] locations, boolean refresh) {
    this(locations, refresh, null);
  }

  public FileSystemXmlApplicationContext(
      String @Nullable [] locations, boolean refresh, @Nullable ApplicationContext parent) {
    super(parent);
    begin(locations, refresh);
  }

  @Override
  protected Resource getResourceByPath(String path) {
    return new FileSystemResourceLoader().getResource(path);
  }
}
