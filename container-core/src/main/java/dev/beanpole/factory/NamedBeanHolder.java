package dev.beanpole.factory;

/** A bean with its name. */
public final class NamedBeanHolder<T> {
  private final String name;
  private final T instance;

  public NamedBeanHolder(String name, T instance) {
    this.name = name;
    this.instance = instance;
  }

  public String getBeanName() {
    return name;
  }

  public T getBeanInstance() {
    return instance;
  }
}
