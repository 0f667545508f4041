package dev.beanpole.io;

/**
 * Takes a bare path to be relative to the working directory, even with a leading slash. Write
 * {@code file:/...} for an absolute path.
 */
public class FileSystemResourceLoader extends DefaultResourceLoader {
  public FileSystemResourceLoader() {}

  @Override
  protected Resource getResourceByPath(String path) {
    return new FileSystemResource(path.startsWith("/") ? path.substring(1) : path);
  }
}
