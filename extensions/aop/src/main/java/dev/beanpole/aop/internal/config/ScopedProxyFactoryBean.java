package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.AopConfigException;
import dev.beanpole.aop.ProxyFactory;
import dev.beanpole.aop.internal.Peekable;
import dev.beanpole.aop.internal.Replaceable;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.lifecycle.BeanNameAware;
import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The bean under a scoped bean's own name: a proxy that fetches the current object at each call.
 */
public final class ScopedProxyFactoryBean
    implements FactoryBean<Object>, BeanFactoryAware, BeanNameAware, Infrastructure.Part {

  /**
   * What streams of format 1 have for a proxy. It goes by the reading thread's class loader alone.
   */
  @SuppressWarnings("UnusedNestedClass")
  private record Reference(String name) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      String target = ScopedProxies.TARGET_PREFIX + name;
      for (Container container : Container.running()) {
        Entry entry = container.definitions().entry(target);
        boolean ofClass = entry != null && entry.definition.hasAttribute(ScopedProxies.KEEP_CLASS);
        Object proxy =
            container.settings().classLoader() == Classes.defaultLoader()
                ? find(container, name, target, ofClass)
                : null;
        if (proxy != null) return proxy;
      }
      throw new InvalidObjectException("no running container has the scoped bean '" + name + "'");
    }
  }

  /** Stands for the proxy in a stream, which names this class. */
  private record Link(Container container, String name, String target, boolean ofClass)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      Object proxy = find(container, name, target, ofClass);
      if (proxy == null)
        throw new InvalidObjectException(
            "the container no longer has the scoped bean '" + name + "'");
      return proxy;
    }
  }

  /** The scope is only a shortcut, which a copy does without. */
  private record Current(Link reference, Class<?> type, @Nullable Peekable scope)
      implements TargetSource, Replaceable.Source, Serializable {
    @Override
    public Class<?> getTargetClass() {
      return type;
    }

    @Override
    public Object getTarget() {
      Object present = scope == null ? null : scope.peek(reference.target);
      return type.isInstance(present)
          ? present
          : reference.container.beans().bean(reference.target);
    }

    private Object writeReplace() {
      return new Current(reference, type, null);
    }
  }

  private String target = "";
  private String name = "";
  private boolean proxyTargetClass = true;
  private @Nullable Object proxy;

  public ScopedProxyFactoryBean() {}

  public void setTargetBeanName(String target) {
    this.target = target;
  }

  public void setProxyTargetClass(boolean proxyTargetClass) {
    this.proxyTargetClass = proxyTargetClass;
  }

  @Override
  public void setBeanName(String name) {
    this.name = name;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    Class<?> type = factory.getType(target);
    if (type == null)
      throw new AopConfigException(
          "the type of bean '"
              + target
              + "' is not known before it is made, so it cannot have a proxy");
    ProxyFactory settings = new ProxyFactory();
    Container container = Container.of(factory);
    settings.setTargetSource(
        new Current(new Link(container, name, target, proxyTargetClass), type, peekable(factory)));
    if (!proxyTargetClass)
      Classes.hierarchy(type).stream()
          .filter(level -> level.isInterface() && !level.isSealed())
          .forEach(settings::addInterface);
    settings.setProxyTargetClass(settings.getProxiedInterfaces().length == 0);
    // Where the proxy's class cannot see ours, a class proxy is asked all the same, and any other
    // is copied.
    boolean visible =
        !Replaceable.class.getModule().isNamed()
            && (Classes.isJdk(type)
                || Classes.find(Replaceable.class.getName(), type.getClassLoader()) != null);
    settings.addInterface(visible ? Replaceable.class : Serializable.class);
    proxy = settings.getProxy(container.settings().classLoader());
  }

  /**
   * Returns the proxy of that name, or a new one for an inner bean, or null if there is no such
   * target.
   */
  private static @Nullable Object find(
      Container container, String name, String target, boolean ofClass) {
    if (container.definitions().entry(name) != null
        && container.oracle().ownType(name) == ScopedProxyFactoryBean.class)
      return container.beans().bean(name);
    if (container.definitions().entry(target) == null) return null;
    ScopedProxyFactoryBean inner = new ScopedProxyFactoryBean();
    inner.setTargetBeanName(target);
    inner.setProxyTargetClass(ofClass);
    inner.setBeanName(name);
    inner.setBeanFactory(container.factory(BeanFactory.class));
    return inner.getObject();
  }

  private @Nullable Peekable peekable(BeanFactory factory) {
    return factory instanceof ConfigurableListableBeanFactory own
            && own.containsBeanDefinition(target)
            && !own.isFactoryBean(target)
            && own.getRegisteredScope(
                    String.valueOf(own.getMergedBeanDefinition(target).getScope()))
                instanceof Peekable scope
        ? scope
        : null;
  }

  @Override
  public Object getObject() {
    return requireNonNull(proxy);
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    return proxy == null ? null : proxy.getClass();
  }
}
