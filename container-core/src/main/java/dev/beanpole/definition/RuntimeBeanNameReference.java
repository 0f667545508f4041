package dev.beanpole.definition;

import org.jspecify.annotations.Nullable;

/** An {@code idref}: the name of another bean as text, checked to exist. */
public final class RuntimeBeanNameReference {
  private final String beanName;
  private @Nullable Object source;

  public RuntimeBeanNameReference(String beanName) {
    if (beanName.isBlank()) throw new IllegalArgumentException("an idref needs a bean name");
    this.beanName = beanName;
  }

  public String getBeanName() {
    return beanName;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuntimeBeanNameReference that && beanName.equals(that.beanName);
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
