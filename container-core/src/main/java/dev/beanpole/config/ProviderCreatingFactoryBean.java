package dev.beanpole.config;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a {@code jakarta.inject.Provider} that fetches a bean by name at each call. It is also a
 * {@code javax.inject.Provider}, as far as each is on the class path.
 */
public class ProviderCreatingFactoryBean extends AbstractFactoryBean<Object>
    implements BeanClassLoaderAware {
  private ClassLoader loader = Classes.defaultLoader();
  private @Nullable String targetBeanName;

  public ProviderCreatingFactoryBean() {}

  public void setTargetBeanName(String name) {
    this.targetBeanName = name.strip();
  }

  @Override
  public void setBeanClassLoader(ClassLoader classLoader) {
    this.loader = classLoader;
  }

  private Class<?>[] interfaces() {
    return Stream.of("jakarta.inject.Provider", "javax.inject.Provider")
        .map(name -> Classes.find(name, loader))
        .filter(Objects::nonNull)
        .toArray(Class<?>[]::new);
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    Class<?>[] types = interfaces();
    return types.length == 0 ? null : types[0];
  }

  @Override
  protected Object createInstance() {
    var lookup = ObjectFactoryCreatingFactoryBean.Lookup.of(getBeanFactory(), targetBeanName);
    if (getObjectType() == null)
      throw new IllegalStateException(
          "a Provider needs jakarta.inject:jakarta.inject-api on the class path");
    return Proxies.ofInterfaces(
        loader, interfaces(), "provider of '" + lookup.name() + "'", lookup);
  }
}
