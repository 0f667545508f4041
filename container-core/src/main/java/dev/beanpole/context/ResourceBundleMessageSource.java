package dev.beanpole.context;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.io.ClassPathResource;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import java.io.IOException;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Messages from resource bundles on the class path, with base names such as {@code app.texts}. */
public class ResourceBundleMessageSource extends FileMessages implements BeanClassLoaderAware {
  private volatile ClassLoader beanClassLoader = Classes.defaultLoader();
  private volatile @Nullable ClassLoader bundleClassLoader;

  public ResourceBundleMessageSource() {}

  public void setBundleClassLoader(ClassLoader classLoader) {
    this.bundleClassLoader = classLoader;
  }

  @Override
  public void setBeanClassLoader(ClassLoader classLoader) {
    this.beanClassLoader = classLoader;
  }

  @Override
  @Nullable Properties read(String name) throws IOException {
    ClassLoader loader = Objects.requireNonNullElse(bundleClassLoader, beanClassLoader);
    Class<?> compiled = Classes.find(name, loader);
    if (compiled == null || !ResourceBundle.class.isAssignableFrom(compiled))
      return read(new ClassPathResource(name.replace('.', '/') + ".properties", loader), null);
    try {
      ResourceBundle bundle = (ResourceBundle) Members.instantiate(compiled);
      Properties messages = new Properties();
      for (String code : bundle.keySet()) messages.put(code, bundle.getObject(code).toString());
      return messages;
    } catch (ReflectiveOperationException e) {
      throw new IOException("its class cannot be instantiated", e);
    }
  }

  @Override
  boolean alwaysFallsBack() {
    return false;
  }
}
