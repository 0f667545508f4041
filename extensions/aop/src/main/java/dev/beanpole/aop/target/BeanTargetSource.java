package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.ConfigurableBeanFactory;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the sources share whose targets are a named bean's instances. */
@SuppressWarnings("serial") // Our factories are serialised as links.
abstract class BeanTargetSource implements TargetSource, BeanFactoryAware, Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable String name;
  private @Nullable Class<?> type;
  private @Nullable BeanFactory factory;

  BeanTargetSource() {}

  public void setTargetBeanName(String name) {
    this.name = name;
  }

  public @Nullable String getTargetBeanName() {
    return name;
  }

  /** States the targets' class, which the bean's definition tells otherwise. */
  public void setTargetClass(Class<?> type) {
    this.type = type;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    if (name == null) throw new IllegalStateException("set targetBeanName");
    if (!factory.isPrototype(name) && needsPrototype())
      throw new IllegalArgumentException("bean '" + name + "' is not a prototype");
    this.factory = factory;
  }

  abstract boolean needsPrototype();

  /** Makes a target if nothing else tells its class. */
  @Override
  public @Nullable Class<?> getTargetClass() {
    if (type != null || factory == null) return type;
    Class<?> told = factory.getType(requireNonNull(name));
    if (told != null) return told;
    type = fetch().getClass();
    return type;
  }

  final Object fetch() {
    return requireNonNull(factory, "the bean factory").getBean(requireNonNull(name));
  }

  final void destroy(Object target) {
    if (factory instanceof ConfigurableBeanFactory owner)
      owner.destroyBean(requireNonNull(name), target);
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Each kind of source has other targets.
  public boolean equals(@Nullable Object other) {
    return other instanceof BeanTargetSource that
        && getClass() == that.getClass()
        && factory == that.factory
        && Objects.equals(name, that.name);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(name);
  }
}
