package dev.beanpole.config;

import dev.beanpole.convert.SimpleTypeConverter;
import dev.beanpole.convert.TypeConverter;
import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.ConfigurableBeanFactory;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.InitializingBean;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** A base for factory beans that make one shared product, or a new one each time. */
public abstract class AbstractFactoryBean<T>
    implements FactoryBean<T>, BeanFactoryAware, InitializingBean, DisposableBean {
  private boolean singleton = true;
  private @Nullable BeanFactory factory;
  private volatile boolean initialized;
  private @Nullable T instance;
  private @Nullable T early;

  public AbstractFactoryBean() {}

  /** Sets whether the product is made once, when this bean is initialised. It is by default. */
  public void setSingleton(boolean singleton) {
    this.singleton = singleton;
  }

  @Override
  public boolean isSingleton() {
    return singleton;
  }

  @Override
  public void setBeanFactory(@Nullable BeanFactory factory) {
    this.factory = factory;
  }

  protected @Nullable BeanFactory getBeanFactory() {
    return factory;
  }

  /** Returns a converter with the factory's editors and conversion service. */
  protected TypeConverter getBeanTypeConverter() {
    return factory instanceof ConfigurableBeanFactory configurable
        ? configurable.getTypeConverter()
        : new SimpleTypeConverter();
  }

  @Override
  public void afterPropertiesSet() throws Exception {
    if (!singleton) return;
    instance = createInstance();
    initialized = true;
  }

  /** In a cycle that leaves no other way, an interface product is a proxy for the one to come. */
  @Override
  public final @Nullable T getObject() throws Exception {
    if (!singleton) return createInstance();
    if (initialized) return instance;
    if (early == null) early = proxy();
    return early;
  }

  @SuppressWarnings("unchecked")
  private T proxy() {
    Class<?> type = getObjectType();
    if (type == null || !type.isInterface()) throw new FactoryBeanNotInitializedException();
    return (T)
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (initialized)
                return Members.call(
                    Members.callable(method, type),
                    instance,
                    arguments == null ? new Object[0] : arguments);
              return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                case "toString" -> "a " + type.getName() + " to come";
                default ->
                    throw new IllegalStateException(
                        "the product is used before its factory bean is initialised");
              };
            });
  }

  @Override
  public void destroy() throws Exception {
    if (singleton) destroyInstance(instance);
  }

  protected abstract T createInstance() throws Exception;

  /** Releases the shared product. */
  protected void destroyInstance(@Nullable T instance) throws Exception {}
}
