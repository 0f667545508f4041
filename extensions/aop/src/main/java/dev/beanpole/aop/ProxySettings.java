package dev.beanpole.aop;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.chain.Nesting;
import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.aop.internal.chain.Route;
import dev.beanpole.aop.internal.chain.Routes;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.target.SingletonTargetSource;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.internal.reflect.Classes;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.jspecify.annotations.Nullable;

/**
 * What the makers of proxies are told. A proxy goes on reading the settings that it was made from.
 */
abstract class ProxySettings implements Advised {
  private record NoTarget(@Nullable Class<?> type) implements TargetSource, Serializable {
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
  private volatile Nesting advisors = Nesting.of(List.of());
  private volatile @Nullable Supplier<StoredSettings.@Nullable Origin> origin;
  private volatile int version;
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
    dropRoutes();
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
    return advisors.sorted().toArray(new Advisor[0]);
  }

  /** Returns the advisors in their order, unless finding that out would make a bean. */
  final Advisor[] advisorsSoFar() {
    Nesting present = advisors;
    return (present.isSettled() ? present.sorted() : present.members()).toArray(new Advisor[0]);
  }

  final boolean isOrderSettled() {
    return advisors.isSettled();
  }

  /** Takes all the advisors from an auto-proxy creator. */
  final synchronized void advise(Nesting chosen, Supplier<StoredSettings.@Nullable Origin> from) {
    for (Advisor advisor : chosen.members()) addIntroduced(advisor);
    advisors = chosen;
    origin = from;
  }

  /** They may not have been read whole yet, so nothing is asked of them. */
  final void restoreAdvisors(List<Advisor> stored) {
    advisors = Nesting.of(stored);
  }

  /** Returns the creator that chose the advisors, unless they have been changed since. */
  final StoredSettings.@Nullable Origin origin() {
    var known = origin;
    return known == null ? null : known.get();
  }

  @Override
  public int getAdvisorCount() {
    return advisors.members().size();
  }

  @Override
  public synchronized void addAdvisor(Advisor advisor) {
    addAdvisor(getAdvisorCount(), advisor);
  }

  public void addAdvisors(Advisor... all) {
    addAdvisors(List.of(all));
  }

  public void addAdvisors(Collection<Advisor> all) {
    all.forEach(this::addAdvisor);
  }

  @Override
  public synchronized void addAdvisor(int position, Advisor advisor) {
    List<Advisor> all = toChange();
    if (position < 0 || position > all.size())
      throw new IllegalArgumentException(
          "there is no position " + position + " among " + all.size() + " advisors");
    addIntroduced(advisor);
    all.add(position, advisor);
    change(all);
  }

  private void addIntroduced(Advisor advisor) {
    if (advisor instanceof DefaultIntroductionAdvisor introduction)
      Stream.of(introduction.getInterfaces()).forEach(this::addInterface);
  }

  @Override
  public synchronized boolean removeAdvisor(Advisor advisor) {
    return removeAt(indexOf(advisor));
  }

  @Override
  public synchronized void removeAdvisor(int position) {
    List<Advisor> all = toChange();
    if (position < 0 || position >= all.size())
      throw new AopConfigException("there is no advisor at position " + position);
    if (all.remove(position) instanceof DefaultIntroductionAdvisor introduction)
      interfaces.removeAll(List.of(introduction.getInterfaces()));
    change(all);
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
    return advisors.sorted().indexOf(advisor);
  }

  @Override
  public synchronized void addAdvice(Advice advice) {
    addAdvice(getAdvisorCount(), advice);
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

  private List<Advisor> toChange() {
    if (frozen)
      throw new AopConfigException("the proxy is frozen, so its advisors cannot be changed");
    return new ArrayList<>(advisors.sorted());
  }

  private void change(List<Advisor> all) {
    advisors = Nesting.of(all);
    origin = null;
    dropRoutes();
  }

  private synchronized void dropRoutes() {
    version = version + 1;
    routes = Routes.NONE;
  }

  /** Returns a number that changes with whatever a route depends on. */
  final int version() {
    return version;
  }

  /** Keeps a route, unless the settings have changed since it was begun. */
  final synchronized void keep(Route route, int begunAt) {
    if (version == begunAt) routes = routes.with(route);
  }

  final void copyOptionsFrom(ProxySettings other) {
    proxyTargetClass = other.proxyTargetClass;
    opaque = other.opaque;
    exposeProxy = other.exposeProxy;
  }

  final boolean isIntroduced(Class<?> type) {
    return advisors.members().stream()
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
