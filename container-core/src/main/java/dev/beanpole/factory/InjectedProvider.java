package dev.beanpole.factory;

import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.ScopeNotActiveException;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Types;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The provider that autowiring injects. It resolves its place anew at each call. */
@SuppressWarnings("unchecked")
record InjectedProvider<T>(Container container, Dependency dependency)
    implements ObjectProvider<T>, Serializable {
  @Override
  public T getObject() {
    Wiring wiring = container.candidates().resolve(dependency);
    return required(
        container
            .beans()
            .wire(
                wiring instanceof Wiring.One one
                    ? new Wiring.One(one.name(), one.type(), false)
                    : wiring,
                dependency.requester()));
  }

  @Override
  public T getObject(@Nullable Object... arguments) {
    return container.candidates().resolve(dependency) instanceof Wiring.One one
        ? required(NullBean.unwrap(container.beans().bean(one.name(), arguments)))
        : getObject();
  }

  private T required(@Nullable Object bean) {
    if (bean == null)
      throw new NoSuchBeanDefinitionException(Types.raw(dependency.type()), "the bean is null");
    return (T) bean;
  }

  @Override
  public @Nullable T getIfAvailable() {
    Wiring wiring = container.candidates().resolve(dependency.wrapped(dependency.type(), false));
    try {
      return (T) container.beans().wire(wiring, dependency.requester());
    } catch (ScopeNotActiveException e) {
      return null;
    }
  }

  @Override
  public Stream<T> stream() {
    return (Stream<T>) all().values().stream();
  }

  @Override
  public Stream<T> orderedStream() {
    return (Stream<T>) new Ordering(container.settings()).sorted(all()).stream();
  }

  private Map<String, Object> all() {
    Map<String, Object> beans = new LinkedHashMap<>();
    for (String name : container.candidates().matching(dependency, false)) {
      Object bean =
          container
              .beans()
              .wire(
                  new Wiring.One(name, Types.raw(dependency.type()), false),
                  dependency.requester());
      if (bean != null) beans.put(name, bean);
    }
    return beans;
  }

  @Override
  public String toString() {
    return "provider of " + dependency.type().getTypeName();
  }
}
