package dev.beanpole.aop.internal.chain;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An aspect, or a piece of advice, that is a bean. It is made only when it is needed. */
public final class AdviceBean {
  private final String name;
  private final Container container;

  // A singleton is kept, so that advice still works while the container closes.
  private volatile @Nullable Object singleton;
  private final AtomicReference<@Nullable Object> kept = new AtomicReference<>();
  private volatile @Nullable Integer order;

  public AdviceBean(String name, Container container) {
    this.name = container.definitions().canonical(name);
    this.container = container;
  }

  /** Keeps a singleton that exists, which may be destroyed before the first call needs it. */
  public void keep() {
    if (singleton == null) singleton = container.beans().published(name);
  }

  public Object get() {
    Object known = singleton;
    if (known != null) return known;
    Object bean = container.beans().bean(name);
    if (container.beans().published(name) == bean) singleton = bean;
    return bean;
  }

  /** Like {@link #get}, but makes a prototype only once, as if it had been injected. */
  public <T> T once(Class<T> type) {
    Object known = type.isInstance(singleton) ? singleton : kept.get();
    if (known != null) return type.cast(known);
    BeanFactory factory = container.factory(BeanFactory.class);
    T bean = factory.getBean(name, type);
    if (factory.isPrototype(name)
        || (factory.isSingleton(name) && !container.store().isInCreation(name)))
      kept.compareAndSet(null, bean);
    return type.cast(Objects.requireNonNullElse(kept.get(), bean));
  }

  /** Tells whether {@link #order} is for good, and makes no bean. */
  public boolean isOrderSettled() {
    return order != null || container.beans().published(name) != null || !mustBeAsked();
  }

  /** An unfinished bean's answer is not kept, since its order may not have been set yet. */
  public int order() {
    Integer known = order;
    if (known != null) return known;
    Object bean = null;
    try {
      if (mustBeAsked()) bean = get();
    } catch (BeanCreationException e) {
      // If the bean is needed for the call, that will fail. Otherwise the call has to go on.
      return declaredOrder(type());
    }
    Integer own = bean == null ? null : AdviceOrder.byInterface(bean, container);
    int found =
        own != null ? own : declaredOrder(bean == null ? type() : Proxies.targetClass(bean));
    if (bean == null || !container.store().isInCreation(name)) order = found;
    return found;
  }

  private Class<?> type() {
    Type type = container.oracle().typeOf(name, false);
    return type == null ? Object.class : Types.raw(type);
  }

  /** What a factory makes may be of a class that says more than the factory declares. */
  private boolean mustBeAsked() {
    AbstractBeanDefinition definition = container.candidates().definition(name);
    return definition == null
        || definition.getFactoryMethodName() != null
        || definition.getInstanceSupplier() != null
        || container.oracle().contains("&" + name)
        || AdviceOrder.hasInterface(type());
  }

  private int declaredOrder(Class<?> type) {
    return container.plugins().dialects().stream()
        .map(dialect -> dialect.declaredOrder(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> AdviceOrder.ofClass(type));
  }
}
