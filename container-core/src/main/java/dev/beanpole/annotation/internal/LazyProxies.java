package dev.beanpole.annotation.internal;

import dev.beanpole.convert.internal.Standin;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.query.Candidates;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Delegation;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Subclasses;
import dev.beanpole.internal.reflect.Types;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the stand-ins for {@code @Lazy} places, which find their bean at the first call. */
final class LazyProxies implements Delegation, Serializable {
  private static final long serialVersionUID = 1L;

  /** A stream cannot name a generated class, since the JVM that reads it may not have that yet. */
  private record Stored(Container container, Dependency dependency) implements Serializable {
    private Object readResolve() {
      return of(container, dependency);
    }
  }

  private final Container container;
  private final Dependency dependency;
  private transient volatile @Nullable String singleton;
  private transient volatile @Nullable Object singletons;

  private LazyProxies(Container container, Dependency dependency) {
    this.container = container;
    this.dependency = dependency;
  }

  static Object of(Container container, Dependency dependency) {
    Class<?> type = Types.raw(dependency.type());
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed())
      throw refusal(type, "it is final or sealed", null);
    if (container.diagnostics().inspection() != null) {
      // Making the proxy would initialise the class, and a check wants to know of a missing bean.
      if (Candidates.elementType(dependency.type()) == null)
        container.candidates().resolve(dependency);
      return new Standin(dependency.type(), false);
    }
    try {
      return Proxies.of(type, new LazyProxies(container, dependency), container.classes());
    } catch (ReflectiveOperationException e) {
      throw refusal(type, "it cannot be subclassed here", e);
    }
  }

  private static BeansException refusal(Class<?> type, String why, @Nullable Throwable cause) {
    return Exceptions.badDefinition(
        Problems.error(
            "unsupported",
            "@Lazy cannot stand in for " + Types.name(type) + ", since " + why,
            null,
            List.of("inject an interface or a provider")),
        cause);
  }

  @Override
  public @Nullable Class<?> targetClass() {
    return null;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    Object[] given = arguments == null ? new Object[0] : arguments;
    if (Subclasses.isWriteReplace(method)) return new Stored(container, dependency);
    // Putting the proxy in a map must not make the bean.
    if (!(proxy instanceof Collection || proxy instanceof Map)) {
      if (method.getName().equals("equals") && given.length == 1) return proxy == given[0];
      if (method.getName().equals("hashCode") && given.length == 0)
        return System.identityHashCode(proxy);
    }
    Object target = target();
    return Members.call(
        Members.callable(method, target.getClass()), target, Members.fitVarargs(method, given));
  }

  private Object target() {
    String known = singleton;
    if (known != null) return container.beans().bean(known);
    Object gathered = singletons;
    if (gathered != null) return gathered;
    Wiring wiring = container.candidates().resolve(dependency);
    if (wiring == null && Candidates.elementType(dependency.type()) != null)
      wiring = new Wiring.Many(List.of(), dependency.type(), Wiring.IfNone.EMPTY);
    Object target = container.beans().wire(wiring, dependency.requester());
    if (target == null)
      throw new NoSuchBeanDefinitionException(
          Types.raw(dependency.type()), "the lazy dependency is absent");
    if (wiring instanceof Wiring.One one && container.store().get(one.name()) == target)
      singleton = one.name();
    if (wiring instanceof Wiring.Many many
        && many.names().stream().allMatch(name -> container.beans().published(name) != null))
      singletons = target;
    return target;
  }
}
