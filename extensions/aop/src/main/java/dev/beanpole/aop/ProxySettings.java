package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.aop.internal.chain.Routes;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.target.SingletonTargetSource;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.internal.reflect.Classes;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * What the makers of proxies are told. A proxy goes on reading the settings that it was made from.
 */
abstract class ProxySettings implements Advised {
  private record NoTarget(@Nullable Class<?> type) implements TargetSource {
    @Override
    public @Nullable Class<?> getTargetClass() {
      return type;
    }

    @Override
    public boolean isStatic() {
      return true;
    }

    @Override
    public @Nullable Object getTarget() {
      return null;
    }
  }

  // Changed under the lock of this object. A call reads them without it.
  private final List<Class<?>> interfaces = new CopyOnWriteArrayList<>();
  private final List<Advisor> advisors = new CopyOnWriteArrayList<>();
  private volatile TargetSource source = new NoTarget(null);
  private volatile boolean exposeProxy;
  private volatile boolean frozen;
  volatile Routes routes = Routes.NONE;

  final Map<Object, Object> attachments = new ConcurrentHashMap<>(0);

  private boolean proxyTargetClass;
  private boolean opaque;

  /** The names of the bean that is the target, if it is one. */
  @Nullable List<String> beanNames;

  ProxySettings() {}

  public void setTarget(Object target) {
    setTargetSource(new SingletonTargetSource(target));
  }

  /** Sets the class to proxy where there is no target. */
  public void setTargetClass(@Nullable Class<?> type) {
    setTargetSource(new NoTarget(type));
  }

  @Override
  public synchronized void setTargetSource(@Nullable TargetSource source) {
    this.source = source != null ? source : new NoTarget(null);
    routes = Routes.NONE;
  }

  @Override
  public TargetSource getTargetSource() {
    return source;
  }

  @Override
  public @Nullable Class<?> getTargetClass() {
    return source.getTargetClass();
  }

  final boolean hasTarget() {
    return !(source instanceof NoTarget);
  }

  /** Sets whether the proxy is a subclass of the target's class even if there are interfaces. */
  public void setProxyTargetClass(boolean proxyTargetClass) {
    this.proxyTargetClass = proxyTargetClass;
  }

  @Override
  public boolean isProxyTargetClass() {
    return proxyTargetClass;
  }

  /** The same as {@link #setProxyTargetClass}, if true. */
  public void setOptimize(boolean optimize) {
    proxyTargetClass |= optimize;
  }

  /** Sets whether the proxy goes without {@link Advised}. */
  public void setOpaque(boolean opaque) {
    this.opaque = opaque;
  }

  public boolean isOpaque() {
    return opaque;
  }

  @Override
  public void setExposeProxy(boolean expose) {
    exposeProxy = expose;
  }

  @Override
  public boolean isExposeProxy() {
    return exposeProxy;
  }

  /** Sets whether changing the advisors is refused. */
  public void setFrozen(boolean frozen) {
    this.frozen = frozen;
  }

  @Override
  public boolean isFrozen() {
    return frozen;
  }

  public void setInterfaces(Class<?>... types) {
    interfaces.clear();
    for (Class<?> type : types) addInterface(type);
  }

  public void addInterface(Class<?> type) {
    if (!type.isInterface())
      throw new IllegalArgumentException(type.getName() + " is not an interface");
    if (!interfaces.contains(type)) interfaces.add(type);
  }

  public boolean removeInterface(Class<?> type) {
    return interfaces.remove(type);
  }

  @Override
  public Class<?>[] getProxiedInterfaces() {
    return interfaces.toArray(new Class<?>[0]);
  }

  @Override
  public boolean isInterfaceProxied(Class<?> type) {
    return interfaces.stream().anyMatch(type::isAssignableFrom);
  }

  /** Returns the interfaces of a class that a proxy can have. */
  static Class<?>[] interfacesOf(Class<?> type) {
    if (type.isInterface()) return new Class<?>[] {type};
    return Classes.hierarchy(type).stream()
        .filter(level -> !level.isInterface())
        .flatMap(level -> Stream.of(level.getInterfaces()))
        .filter(each -> !each.isSealed())
        .distinct()
        .toArray(Class<?>[]::new);
  }

  @Override
  public Advisor[] getAdvisors() {
    return advisors.toArray(new Advisor[0]);
  }

  @Override
  public int getAdvisorCount() {
    return advisors.size();
  }

  @Override
  public synchronized void addAdvisor(Advisor advisor) {
    addAdvisor(advisors.size(), advisor);
  }

  public void addAdvisors(Advisor... all) {
    addAdvisors(List.of(all));
  }

  public void addAdvisors(Collection<Advisor> all) {
    all.forEach(this::addAdvisor);
  }

  @Override
  public synchronized void addAdvisor(int position, Advisor advisor) {
    change();
    if (position < 0 || position > advisors.size())
      throw new IllegalArgumentException(
          "there is no position " + position + " among " + advisors.size() + " advisors");
    if (advisor instanceof DefaultIntroductionAdvisor introduction)
      Stream.of(introduction.getInterfaces()).forEach(this::addInterface);
    advisors.add(position, advisor);
  }

  @Override
  public synchronized boolean removeAdvisor(Advisor advisor) {
    return removeAt(indexOf(advisor));
  }

  @Override
  public synchronized void removeAdvisor(int position) {
    change();
    if (position < 0 || position >= advisors.size())
      throw new AopConfigException("there is no advisor at position " + position);
    if (advisors.remove(position) instanceof DefaultIntroductionAdvisor introduction)
      interfaces.removeAll(List.of(introduction.getInterfaces()));
  }

  private boolean removeAt(int position) {
    if (position >= 0) removeAdvisor(position);
    return position >= 0;
  }

  @Override
  public synchronized boolean replaceAdvisor(Advisor old, Advisor replacement) {
    int position = indexOf(old);
    if (removeAt(position)) addAdvisor(position, replacement);
    return position >= 0;
  }

  @Override
  public int indexOf(Advisor advisor) {
    return advisors.indexOf(advisor);
  }

  @Override
  public synchronized void addAdvice(Advice advice) {
    addAdvice(advisors.size(), advice);
  }

  @Override
  public void addAdvice(int position, Advice advice) {
    addAdvisor(position, requireNonNull(SpringAop.advisor(advice)));
  }

  @Override
  public synchronized boolean removeAdvice(Advice advice) {
    return removeAt(indexOf(advice));
  }

  @Override
  public int indexOf(Advice advice) {
    Advisor[] all = getAdvisors();
    return IntStream.range(0, all.length)
        .filter(i -> all[i].getAdvice() == advice)
        .findFirst()
        .orElse(-1);
  }

  private void change() {
    if (frozen)
      throw new AopConfigException("the proxy is frozen, so its advisors cannot be changed");
    routes = Routes.NONE;
  }

  final void copyOptionsFrom(ProxySettings other) {
    proxyTargetClass = other.proxyTargetClass;
    opaque = other.opaque;
    exposeProxy = other.exposeProxy;
  }

  final boolean isIntroduced(Class<?> type) {
    return advisors.stream()
        .anyMatch(
            advisor ->
                advisor instanceof DefaultIntroductionAdvisor introduction
                    && List.of(introduction.getInterfaces()).contains(type));
  }

  /** Makes a proxy: of the interfaces if there are any, and else of the target's class. */
  final Object newProxy(ClassLoader loader, ProxyClasses classes) {
    Class<?> type = getTargetClass();
    List<Class<?>> wanted = List.copyOf(interfaces);
    if (type == null && wanted.isEmpty())
      throw new AopConfigException("a proxy needs a target or an interface");
    Class<?> optional = opaque ? Object.class : Advised.class;
    boolean ofClass = proxyTargetClass || wanted.stream().allMatch(this::isIntroduced);
    if (type == null || !ofClass)
      return classes.ofInterfaces(wanted, optional, loader, new ProxyHandler(this));
    if (type.isInterface() || Proxy.isProxyClass(type) || type.isHidden())
      return classes.ofInterfaces(
          Stream.concat(Stream.of(interfacesOf(type)), wanted.stream()).distinct().toList(),
          optional,
          loader,
          new ProxyHandler(this));
    Class<?> base = TargetMethods.userClass(type);
    if (Modifier.isFinal(base.getModifiers()) || base.isSealed())
      throw new AopConfigException(
          base.getName() + " is final or sealed, so only its interfaces can be proxied");
    try {
      return classes.ofClass(
          base,
          Stream.concat(wanted.stream(), Stream.of(type.getInterfaces())).distinct().toList(),
          optional,
          loader,
          new ProxyHandler(this));
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new AopConfigException(
          base.getName() + " cannot be subclassed here; on the module path, open its package", e);
    }
  }
}
