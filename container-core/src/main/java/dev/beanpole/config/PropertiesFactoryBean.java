package dev.beanpole.config;

import dev.beanpole.factory.FactoryBean;
import dev.beanpole.lifecycle.InitializingBean;
import java.io.IOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Properties} bean from files and inline entries. */
public class PropertiesFactoryBean extends PropertiesBean
    implements FactoryBean<Properties>, InitializingBean {
  private boolean singleton = true;
  private @Nullable Properties shared;

  public PropertiesFactoryBean() {}

  /** Sets whether the files are read once, or at each request. */
  public void setSingleton(boolean singleton) {
    this.singleton = singleton;
  }

  @Override
  public boolean isSingleton() {
    return singleton;
  }

  @Override
  public void afterPropertiesSet() throws IOException {
    if (singleton) shared = createProperties();
  }

  @Override
  public @Nullable Properties getObject() throws IOException {
    return singleton ? shared : createProperties();
  }

  @Override
  public Class<Properties> getObjectType() {
    return Properties.class;
  }

  protected Properties createProperties() throws IOException {
    return mergeProperties();
  }
}
