package dev.beanpole.context;

import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.ResourceLoader;
import java.io.IOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Messages from {@code .properties} or {@code .xml} files at any location, with base names such as
 * {@code file:conf/texts}. With a cache time, it sees changes to them.
 */
public class ReloadableResourceBundleMessageSource extends FileMessages
    implements ResourceLoaderAware {
  private volatile ResourceLoader loader = new DefaultResourceLoader();
  private volatile Properties fileEncodings = new Properties();

  public ReloadableResourceBundleMessageSource() {}

  @Override
  public void setResourceLoader(@Nullable ResourceLoader loader) {
    this.loader = loader != null ? loader : new DefaultResourceLoader();
  }

  /** Sets encodings by file name without the extension, such as {@code classpath:texts_ja}. */
  public void setFileEncodings(Properties fileEncodings) {
    this.fileEncodings = fileEncodings;
  }

  @Override
  @Nullable Properties read(String name) throws IOException {
    Properties messages =
        read(loader.getResource(name + ".properties"), fileEncodings.getProperty(name));
    return messages != null ? messages : read(loader.getResource(name + ".xml"), null);
  }

  @Override
  boolean alwaysFallsBack() {
    return true;
  }
}
