package dev.beanpole.factory;

import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.lifecycle.Aware;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import dev.beanpole.lifecycle.BeanNameAware;
import dev.beanpole.lifecycle.DisposableBean;
import dev.beanpole.lifecycle.InitializingBean;
import dev.beanpole.lifecycle.SmartInitializingSingleton;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Beanpole's own callback interfaces, as the engine sees them. */
record OwnDialect(DefaultListableBeanFactory factory) implements Dialect {
  @Override
  public @Nullable Class<?> factoryInterface(Class<?> type) {
    return FactoryBean.class.isAssignableFrom(type) ? FactoryBean.class : null;
  }

  @Override
  public @Nullable FactoryBeanAdapter adapter(Object bean) {
    return bean instanceof FactoryBean<?> own ? OwnAdapter.of(own) : null;
  }

  @Override
  public boolean serves(Class<?> type) {
    return Aware.class.isAssignableFrom(type)
        || InitializingBean.class.isAssignableFrom(type)
        || DisposableBean.class.isAssignableFrom(type)
        || FactoryBean.class.isAssignableFrom(type);
  }

  @Override
  public void makeAware(Object bean, String name) {
    if (!(bean instanceof Aware)) return;
    if (bean instanceof BeanNameAware aware) aware.setBeanName(name);
    if (bean instanceof BeanClassLoaderAware aware)
      aware.setBeanClassLoader(factory.getBeanClassLoader());
    if (bean instanceof BeanFactoryAware aware) aware.setBeanFactory(factory);
  }

  @Override
  public boolean isInitializing(Object bean) {
    return bean instanceof InitializingBean;
  }

  @Override
  public void initialize(Object bean) throws Exception {
    ((InitializingBean) bean).afterPropertiesSet();
  }

  @Override
  public boolean isDisposable(Object bean) {
    return bean instanceof DisposableBean;
  }

  @Override
  public void dispose(Object bean) throws Exception {
    ((DisposableBean) bean).destroy();
  }

  @Override
  public void afterSingletons(Object bean) {
    if (bean instanceof SmartInitializingSingleton waiting) waiting.afterSingletonsInstantiated();
  }

  @Override
  public boolean isCallback(Class<?> type, Method setter) {
    for (Class<?> aware :
        List.of(BeanNameAware.class, BeanClassLoaderAware.class, BeanFactoryAware.class)) {
      if (aware.isAssignableFrom(type) && Members.declares(aware, setter)) return true;
    }
    return false;
  }

  @Override
  public @Nullable Object provider(Dependency dependency) {
    Class<?> type = Types.raw(dependency.type());
    if (type != ObjectFactory.class && type != ObjectProvider.class) return null;
    return new InjectedProvider<>(
        factory.container,
        dependency.wrapped(
            Types.bound(Types.argument(dependency.type(), ObjectFactory.class, 0)), true));
  }

  private static final class OwnAdapter extends FactoryBeanAdapter {
    private final FactoryBean<?> bean;

    private OwnAdapter(FactoryBean<?> bean) {
      super(bean);
      this.bean = bean;
    }

    static FactoryBeanAdapter of(FactoryBean<?> bean) {
      return new OwnAdapter(bean);
    }

    @Override
    public @Nullable Object product() throws Exception {
      return bean.getObject();
    }

    @Override
    public @Nullable Class<?> productType() {
      return bean.getObjectType();
    }

    @Override
    public boolean isSingleton() {
      return bean.isSingleton();
    }

    @Override
    public boolean isPrototype() {
      return !bean.isSingleton()
          || (bean instanceof SmartFactoryBean<?> smart && smart.isPrototype());
    }

    @Override
    public boolean isEager() {
      return bean instanceof SmartFactoryBean<?> smart && smart.isEagerInit();
    }
  }
}
