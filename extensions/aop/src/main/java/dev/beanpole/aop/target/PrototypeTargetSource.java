package dev.beanpole.aop.target;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.ConfigurableBeanFactory;
import org.jspecify.annotations.Nullable;

/** A new instance of a prototype bean for each call, which is destroyed afterwards. */
public class PrototypeTargetSource implements TargetSource, BeanFactoryAware {
  private @Nullable String name;
  private @Nullable Class<?> type;
  private @Nullable BeanFactory factory;

  public PrototypeTargetSource() {}

  public void setTargetBeanName(String name) {
    this.name = name;
  }

  public @Nullable String getTargetBeanName() {
    return name;
  }

  public void setTargetClass(Class<?> type) {
    this.type = type;
  }

  @Override
  public void setBeanFactory(BeanFactory factory) {
    if (name == null) throw new IllegalStateException("set targetBeanName");
    if (!factory.isPrototype(name))
      throw new IllegalArgumentException("bean '" + name + "' is not a prototype");
    this.factory = factory;
  }

  @Override
  public @Nullable Class<?> getTargetClass() {
    return type != null || factory == null ? type : factory.getType(requireNonNull(name));
  }

  @Override
  public Object getTarget() {
    return requireNonNull(factory, "the bean factory").getBean(requireNonNull(name));
  }

  @Override
  public void releaseTarget(Object target) {
    if (factory instanceof ConfigurableBeanFactory owner)
      owner.destroyBean(requireNonNull(name), target);
  }
}
