package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.definition.internal.ScopedProxies;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.lifecycle.Ordered;
import dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts proxies in the place of the beans that a subclass has advisors for. */
abstract class AutoProxyCreator
    implements SmartInstantiationAwareBeanPostProcessor, BeanFactoryAware, Ordered {
  private static final Pattern CALLBACK =
      Pattern.compile(
          "(dev\\.beanpole|org\\.springframework)\\..*(Aware|InitializingBean|DisposableBean)|java\\.(io|lang)\\.(Auto)?Closeable|groovy\\.lang\\.GroovyObject");

  private final ProxyFactory options = new ProxyFactory();
  private final ProxyClasses classes = new ProxyClasses();
  private final Map<String, Object> lentEarly = new ConcurrentHashMap<>();
  private final Map<String, Class<?>> proxyTypes = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> infrastructure = new ConcurrentHashMap<>();
  private List<String> interceptorNames = List.of();
  private boolean commonFirst = true;
  private int order = LOWEST_PRECEDENCE;
  private @Nullable Container container;

  AutoProxyCreator() {}

  /** Returns a bean's own advisors, or null if it gets no proxy. */
  abstract @Nullable List<Advisor> advisorsFor(String name, Expression.Subject subject);

  /** Sets advice that every proxy gets. */
  public void setInterceptorNames(String... names) {
    interceptorNames = Stream.of(names).map(String::strip).toList();
  }

  /** Sets whether that advice is outside a bean's own. It is by default. */
  public void setApplyCommonInterceptorsFirst(boolean first) {
    commonFirst = first;
  }

  public void setProxyTargetClass(boolean proxyTargetClass) {
    options.setProxyTargetClass(proxyTargetClass);
  }

  public void setOptimize(boolean optimize) {
    options.setOptimize(optimize);
  }

  public void setExposeProxy(boolean expose) {
    options.setExposeProxy(expose);
  }

  public void setOpaque(boolean opaque) {
    options.setOpaque(opaque);
  }

  public void setFrozen(boolean frozen) {
    options.setFrozen(frozen);
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    container = Container.of(factory);
  }

  final Container container() {
    return requireNonNull(container, "the bean factory");
  }

  @Override
  public @Nullable Class<?> predictBeanType(Class<?> type, String name) {
    return proxyTypes.get(name);
  }

  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    lentEarly.put(keyOf(bean, name), bean);
    return wrap(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return !lentEarly.isEmpty() && lentEarly.remove(keyOf(bean, name)) == bean
        ? bean
        : wrap(bean, name);
  }

  private String keyOf(Object bean, String name) {
    return isFactory(bean.getClass()) ? "&" + name : name;
  }

  final boolean isFactory(Class<?> type) {
    return container().plugins().factoryInterface(type) != null;
  }

  private Object wrap(Object bean, String name) {
    Class<?> type = TargetMethods.userClass(bean.getClass());
    if (infrastructure.computeIfAbsent(type, Infrastructure::includes)) return bean;
    Entry entry = container().definitions().entry(name);
    if (entry != null && entry.definition.hasAttribute(ScopedProxies.STANDS_FOR)) return bean;
    List<String> names = Infrastructure.namesOf(name, isFactory(type), container());
    List<Advisor> own = advisorsFor(name, new Expression.Subject(type, names, false));
    if (own == null) return bean;
    Object proxy =
        proxy(
            bean,
            own,
            names,
            entry != null
                && "true"
                    .equals(
                        String.valueOf(entry.definition.getAttribute(ScopedProxies.KEEP_CLASS))));
    // A singleton tells its type itself.
    if (entry != null
        && !container().store().isInCreation(name)
        && !container().oracle().isFactoryBean(name)
        && proxyTypes.put(name, proxy.getClass()) == null)
      container().queries().changed(name, null);
    return proxy;
  }

  private Object proxy(Object bean, List<Advisor> own, List<String> names, boolean keepsClass) {
    ProxyFactory settings = new ProxyFactory();
    settings.copyOptionsFrom(options);
    settings.setTarget(bean);
    settings.beanNames = names;
    Class<?>[] interfaces = ProxySettings.interfacesOf(bean.getClass());
    if (keepsClass
        || Stream.of(interfaces)
            .noneMatch(
                type ->
                    type.getMethods().length > 0
                        && type != Advised.class
                        && !CALLBACK.matcher(type.getName()).matches()))
      settings.setProxyTargetClass(true);
    if (!settings.isProxyTargetClass()) settings.setInterfaces(interfaces);
    List<Advisor> common =
        interceptorNames.stream()
            .map(name -> NamedAdvice.advisor(name, container().factory(BeanFactory.class)))
            .toList();
    settings.addAdvisors(commonFirst ? common : own);
    settings.addAdvisors(commonFirst ? own : common);
    settings.setFrozen(options.isFrozen());
    return settings.newProxy(container().settings().classLoader(), classes);
  }
}
