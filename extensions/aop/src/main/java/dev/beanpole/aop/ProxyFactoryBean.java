package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.target.SingletonTargetSource;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.BeanFactoryUtils;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.factory.ListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.lifecycle.BeanClassLoaderAware;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.Interceptor;
import org.jspecify.annotations.Nullable;

/** A bean that is a proxy: the named advice and advisors, in their order, round a target. */
public class ProxyFactoryBean extends ProxySettings
    implements FactoryBean<Object>, BeanFactoryAware, BeanClassLoaderAware {
  private final ProxyClasses classes = new ProxyClasses();
  private List<String> interceptorNames = List.of();
  private @Nullable String targetName;
  private boolean singleton = true;
  private boolean autodetect = true;
  private @Nullable BeanFactory factory;
  private ClassLoader loader = Classes.defaultLoader();
  private volatile @Nullable Object shared;

  public ProxyFactoryBean() {}

  public void setProxyInterfaces(Class<?>[] interfaces) {
    setInterfaces(interfaces);
  }

  /**
   * Sets the beans to apply. A name that ends in {@code *} stands for all advice so named. The last
   * may be the target's.
   */
  public void setInterceptorNames(String... names) {
    interceptorNames = Stream.of(names).map(String::strip).toList();
  }

  public void setTargetName(String name) {
    targetName = name;
  }

  /**
   * With false, each request gives a new proxy, with new instances of a target or advice that is a
   * prototype.
   */
  public void setSingleton(boolean singleton) {
    this.singleton = singleton;
  }

  /** Sets whether the target's interfaces are proxied if none is given. They are by default. */
  public void setAutodetectInterfaces(boolean autodetect) {
    this.autodetect = autodetect;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    this.factory = factory;
  }

  @Override
  public void setBeanClassLoader(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  public boolean isSingleton() {
    return singleton;
  }

  @Override
  public Object getObject() {
    Object known = shared;
    if (known != null) return known;
    // The beans are fetched first, so that a failure leaves the settings as they were.
    String target = nameOfTarget();
    List<Advisor> named = new ArrayList<>();
    for (String name :
        target == null || target.equals(targetName)
            ? interceptorNames
            : interceptorNames.subList(0, interceptorNames.size() - 1))
      named.addAll(advisorsNamed(name));
    TargetSource source = target == null ? getTargetSource() : sourceOf(factory().getBean(target));
    ProxySettings settings = singleton ? this : copy();
    settings.setTargetSource(source);
    Class<?> type = source.getTargetClass();
    if (type != null
        && autodetect
        && !isProxyTargetClass()
        && Stream.of(getProxiedInterfaces()).allMatch(this::isIntroduced))
      Stream.of(interfacesOf(type)).forEach(settings::addInterface);
    boolean frozen = isFrozen();
    settings.setFrozen(false);
    settings.addAdvisors(named);
    settings.setFrozen(frozen);
    Object proxy = settings.newProxy(loader, classes);
    if (singleton) shared = proxy;
    return proxy;
  }

  private ProxySettings copy() {
    ProxyFactory copy = new ProxyFactory(getProxiedInterfaces());
    copy.copyOptionsFrom(this);
    copy.addAdvisors(getAdvisors());
    return copy;
  }

  private static TargetSource sourceOf(Object bean) {
    return Objects.requireNonNullElseGet(
        SpringAop.as(TargetSource.class, bean), () -> new SingletonTargetSource(bean));
  }

  private BeanFactory factory() {
    return requireNonNull(factory, "names need a bean factory");
  }

  private @Nullable String nameOfTarget() {
    if (targetName != null || hasTarget() || interceptorNames.isEmpty()) return targetName;
    String last = interceptorNames.get(interceptorNames.size() - 1);
    if (last.endsWith("*")) throw new AopConfigException("a target is needed after '" + last + "'");
    Class<?> type = factory().getType(last);
    return type != null && isAdvice(type) ? null : last;
  }

  private static boolean isAdvice(Class<?> type) {
    return Advice.class.isAssignableFrom(type)
        || Classes.hierarchy(type).stream()
            .anyMatch(
                level ->
                    level == Advisor.class
                        || level.getName().equals(SpringAop.PACKAGE + "Advisor"));
  }

  private List<Advisor> advisorsNamed(String name) {
    if (!name.endsWith("*")) return List.of(NamedAdvice.advisor(name, factory()));
    Map<String, Object> beans = new LinkedHashMap<>();
    for (Class<?> kind : List.of(Advisor.class, Interceptor.class)) {
      for (String each :
          BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
              (ListableBeanFactory) factory(), kind)) {
        if (each.startsWith(name.substring(0, name.length() - 1)))
          beans.put(each, factory().getBean(each));
      }
    }
    Container container = Container.find(factory());
    return new Ordering(container == null ? null : container.settings())
        .sorted(beans).stream().map(bean -> requireNonNull(SpringAop.advisor(bean))).toList();
  }

  @Override
  public @Nullable Class<?> getObjectType() {
    Object known = shared;
    if (known != null) return known.getClass();
    Class<?>[] interfaces = getProxiedInterfaces();
    if (interfaces.length == 1 && !isProxyTargetClass()) return interfaces[0];
    String target = factory == null ? null : nameOfTarget();
    Class<?> type = target != null ? factory().getType(target) : getTargetClass();
    if (type != null && TargetSource.class.isAssignableFrom(type)) return null;
    if (interfaces.length == 0 && type != null && autodetect) interfaces = interfacesOf(type);
    if (isProxyTargetClass() || interfaces.length == 0) return type;
    return classes
        .ofInterfaces(
            List.of(interfaces),
            isOpaque() ? Object.class : Advised.class,
            loader,
            new ProxyHandler(this))
        .getClass();
  }
}
