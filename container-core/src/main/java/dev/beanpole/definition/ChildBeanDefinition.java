package dev.beanpole.definition;

import org.jspecify.annotations.Nullable;

/** A definition that inherits from another, given by name. */
public final class ChildBeanDefinition extends AbstractBeanDefinition {
  public ChildBeanDefinition(String parentName) {
    setParentName(parentName);
  }

  public ChildBeanDefinition(String parentName, @Nullable MutablePropertyValues properties) {
    this(parentName, null, properties);
  }

  public ChildBeanDefinition(
      String parentName,
      @Nullable ConstructorArgumentValues arguments,
      @Nullable MutablePropertyValues properties) {
    super(arguments, properties);
    setParentName(parentName);
  }

  public ChildBeanDefinition(
      String parentName,
      Class<?> beanClass,
      @Nullable ConstructorArgumentValues arguments,
      @Nullable MutablePropertyValues properties) {
    this(parentName, arguments, properties);
    setBeanClass(beanClass);
  }

  public ChildBeanDefinition(
      String parentName,
      String beanClassName,
      @Nullable ConstructorArgumentValues arguments,
      @Nullable MutablePropertyValues properties) {
    this(parentName, arguments, properties);
    setBeanClassName(beanClassName);
  }

  public ChildBeanDefinition(ChildBeanDefinition original) {
    super(original, original.getParentName());
  }

  @Override
  public ChildBeanDefinition cloneBeanDefinition() {
    return new ChildBeanDefinition(this);
  }
}
