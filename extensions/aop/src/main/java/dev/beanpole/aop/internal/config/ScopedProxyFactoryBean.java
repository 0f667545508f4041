package dev.beanpole.aop.internal.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.AopConfigException;
import dev.beanpole.aop.ProxyFactory;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.internal.Peekable;
import dev.beanpole.aop.internal.Replaceable;
import dev.beanpole.aop.pointcut.NameMatchMethodPointcut;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.lifecycle.BeanNameAware;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;

/**
 * The bean under a scoped bean's own name: a proxy that fetches the current object at each call.
 */
public final class ScopedProxyFactoryBean
    implements FactoryBean<Object>, BeanFactoryAware, BeanNameAware {

  /**
   * Stands for the proxy in a stream. It is found again in the container that the reading thread's
   * class loader has.
   */
  private record Reference(String name) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      WeakReference<ScopedProxyFactoryBean> known =
          LIVE.getOrDefault(Classes.defaultLoader(), Map.of()).get(name);
      ScopedProxyFactoryBean factory = known == null ? null : known.get();
      if (factory == null)
        throw new InvalidObjectException("no running container has the scoped bean '" + name + "'");
      return factory.getObject();
    }
  }

  private record Current(BeanFactory factory, String name, Class<?> type, @Nullable Peekable scope)
      implements TargetSource {
    @Override
    public Class<?> getTargetClass() {
      return type;
    }

    @Override
    public Object getTarget() {
      Object present = scope == null ? null : scope.peek(name);
      return type.isInstance(present) ? present : factory.getBean(name);
    }
  }

  // Weak on both sides, so it keeps neither a loader nor a container alive.
  private static final Map<ClassLoader, Map<String, WeakReference<ScopedProxyFactoryBean>>> LIVE =
      Collections.synchronizedMap(new WeakHashMap<>());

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
    settings.setTargetSource(new Current(factory, target, type, peekable(factory)));
    if (!proxyTargetClass)
      Classes.hierarchy(type).stream()
          .filter(level -> level.isInterface() && !level.isSealed())
          .forEach(settings::addInterface);
    // Only where the proxy's class can see the interface.
    if (!Replaceable.class.getModule().isNamed()
        && (Classes.isJdk(type)
            || (Classes.find(Replaceable.class.getName(), type.getClassLoader()) != null))) {
      MethodInterceptor replacer = call -> new Reference(name);
      settings.addAdvisor(
          new DefaultPointcutAdvisor(
              new NameMatchMethodPointcut().addMethodName("writeReplace"), replacer));
      settings.setProxyTargetClass(settings.getProxiedInterfaces().length == 0);
      settings.addInterface(Replaceable.class);
    }
    ClassLoader loader = Container.of(factory).settings().classLoader();
    proxy = settings.getProxy(loader);
    LIVE.computeIfAbsent(loader, unused -> new ConcurrentHashMap<>())
        .put(name, new WeakReference<>(this));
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
