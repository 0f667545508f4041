package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.Replaceable;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Expression;
import dev.beanpole.aop.internal.chain.Infrastructure;
import dev.beanpole.aop.internal.chain.Nesting;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.ScopedProxies;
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
  private @Nullable EarlyBeans early;
  private volatile @Nullable String ownName;

  AutoProxyCreator() {}

  /** Returns a bean's own advisors, or null if it gets no proxy. */
  abstract @Nullable Nesting advisorsFor(String name, Expression.Subject subject);

  /** Told of each bean that has been set up and is part of the advising. */
  void madeInfrastructure(String name, Object bean) {}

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
    early = new EarlyBeans(container, this::wouldAdvise);
    container.plugins().addDialect(early);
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
    if (isInfrastructure(TargetMethods.userClass(bean.getClass()))) madeInfrastructure(name, bean);
    if (wasLent(bean, name)) return bean;
    Object wrapped = wrap(bean, name);
    // An advisor that was made just now may have needed the bean.
    return wasLent(bean, name) ? bean : wrapped;
  }

  private boolean wasLent(Object bean, String name) {
    return !lentEarly.isEmpty() && lentEarly.remove(keyOf(bean, name)) == bean;
  }

  private String keyOf(Object bean, String name) {
    return isFactory(bean.getClass()) ? "&" + name : name;
  }

  final boolean isFactory(Class<?> type) {
    return container().plugins().factoryInterface(type) != null;
  }

  private boolean isInfrastructure(Class<?> type) {
    return infrastructure.computeIfAbsent(type, Infrastructure::includes);
  }

  /** Returns null for a bean that is never advised. */
  private Expression.@Nullable Subject subjectOf(String name, Class<?> type) {
    Entry entry = container().definitions().entry(name);
    if (isInfrastructure(type)
        || (entry != null && ScopedProxies.targetOf(entry.definition) != null)) return null;
    return new Expression.Subject(
        type, Infrastructure.labelsOf(name, isFactory(type), type, container()), false);
  }

  private boolean wouldAdvise(String name, Class<?> type) {
    Expression.Subject subject = subjectOf(name, type);
    return subject != null && advisorsFor(name, subject) != null;
  }

  private Object wrap(Object bean, String name) {
    if (early != null) early.seen(name);
    // The bean behind a scoped proxy has the advice.
    ProxyHandler handler = ProxyHandler.of(bean);
    if (handler != null && handler.settings.getTargetSource() instanceof Replaceable.Source)
      return bean;
    Expression.Subject subject = subjectOf(name, TargetMethods.userClass(bean.getClass()));
    Nesting own = subject == null ? null : advisorsFor(name, subject);
    if (subject == null || own == null) return bean;
    Entry entry = container().definitions().entry(name);
    ProxyFactory settings = settingsFor(bean, entry);
    settings.beanNames = subject.names();
    advise(settings, name, own);
    settings.setFrozen(options.isFrozen());
    Object proxy = settings.newProxy(container().settings().classLoader(), classes);
    // A singleton tells its type itself.
    if (entry != null
        && !container().store().isInCreation(name)
        && !container().oracle().isFactoryBean(name)
        && proxyTypes.put(name, proxy.getClass()) == null)
      container().queries().changed(name, null);
    return proxy;
  }

  private ProxyFactory settingsFor(Object bean, @Nullable Entry entry) {
    ProxyFactory settings = new ProxyFactory();
    settings.copyOptionsFrom(options);
    settings.setTarget(bean);
    boolean keepsClass =
        entry != null
            && "true"
                .equals(String.valueOf(entry.definition.getAttribute(ScopedProxies.KEEP_CLASS)));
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
    return settings;
  }

  private void advise(ProxySettings settings, String name, Nesting own) {
    List<Advisor> common =
        interceptorNames.stream()
            .map(each -> NamedAdvice.advisor(each, container().factory(BeanFactory.class)))
            .toList();
    settings.advise(
        commonFirst ? own.between(common, List.of()) : own.between(List.of(), common),
        () -> originOf(name));
  }

  /** Gives a proxy that has been read from a stream the advice that its bean would get now. */
  final void adviseAgain(ProxySettings settings, String name) {
    Expression.Subject subject =
        subjectOf(name, TargetMethods.userClass(requireNonNull(settings.getTargetClass())));
    Nesting own = subject == null ? null : advisorsFor(name, subject);
    if (own != null) advise(settings, name, own);
  }

  /** Returns null if this is no bean, and so could not be found again. */
  private StoredSettings.@Nullable Origin originOf(String bean) {
    Entry entry = ownName == null ? container().declarationOf(this) : null;
    if (entry != null) ownName = entry.name;
    String name = ownName;
    return name == null ? null : new StoredSettings.Origin(container(), name, bean);
  }
}
