package dev.beanpole.annotation;

import static java.util.Objects.requireNonNull;

import dev.beanpole.annotation.internal.RequiredSetters;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryAware;
import dev.beanpole.factory.internal.assembler.Plugin;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.lang.annotation.Annotation;

/** Fails a bean that leaves a {@link Required} property unset. */
@SuppressWarnings("exports")
public final class RequiredAnnotationBeanPostProcessor extends Plugin
    implements BeanFactoryAware, PriorityOrdered {
  /** A definition's attribute that exempts its bean when it is {@code true}. */
  public static final String SKIP_REQUIRED_CHECK_ATTRIBUTE = RequiredSetters.SKIP;

  private Class<? extends Annotation> annotationType = Required.class;
  private int order = LOWEST_PRECEDENCE - 1;

  public RequiredAnnotationBeanPostProcessor() {}

  /** Sets another annotation to take the place of {@link Required}. */
  public void setRequiredAnnotationType(Class<? extends Annotation> annotationType) {
    this.annotationType = requireNonNull(annotationType);
  }

  @Override
  protected void plugInto(Object factory) {
    RequiredSetters.plugInto(factory, annotationType);
  }

  /** Is not needed: the processor serves whichever factory it is added to. */
  @Override
  public void setBeanFactory(BeanFactory factory) {}

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }
}
