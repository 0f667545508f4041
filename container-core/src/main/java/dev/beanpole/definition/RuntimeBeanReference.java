package dev.beanpole.definition;

import org.jspecify.annotations.Nullable;

/** A value that stands for another bean. */
public final class RuntimeBeanReference {
  private final String beanName;
  private final @Nullable Class<?> beanType;
  private final boolean toParent;
  private @Nullable Object source;

  public RuntimeBeanReference(String beanName) {
    this(beanName, false);
  }

  /** With {@code toParent}, the bean is looked for in the parent factory only. */
  public RuntimeBeanReference(String beanName, boolean toParent) {
    if (beanName.isBlank()) throw new IllegalArgumentException("a reference needs a bean name");
    this.beanName = beanName;
    this.beanType = null;
    this.toParent = toParent;
  }

  /** Refers to the one bean of a type. */
  public RuntimeBeanReference(Class<?> beanType) {
    this.beanName = beanType.getName();
    this.beanType = beanType;
    this.toParent = false;
  }

  public String getBeanName() {
    return beanName;
  }

  public @Nullable Class<?> getBeanType() {
    return beanType;
  }

  public boolean isToParent() {
    return toParent;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuntimeBeanReference that
        && beanName.equals(that.beanName)
        && beanType == that.beanType
        && toParent == that.toParent;
  }

  @Override
  public int hashCode() {
    return beanName.hashCode();
  }

  @Override
  public String toString() {
    return "<" + beanName + ">";
  }
}
