package dev.beanpole.definition;

/** The definition for general use, with or without a parent. */
public class GenericBeanDefinition extends AbstractBeanDefinition {
  public GenericBeanDefinition() {}

  /** Copies a definition. */
  public GenericBeanDefinition(BeanDefinition original) {
    super(original, original.getParentName());
  }

  @Override
  public GenericBeanDefinition cloneBeanDefinition() {
    return new GenericBeanDefinition(this);
  }
}
