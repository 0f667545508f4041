package dev.beanpole.annotation;

import dev.beanpole.annotation.internal.AnnotatedParameters;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.lifecycle.Ordered;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes annotations count as qualifiers without their being marked {@link Qualifier}. */
public class CustomAutowireConfigurer implements BeanFactoryPostProcessor, Ordered {
  private Set<?> types = Set.of();
  private int order = LOWEST_PRECEDENCE;

  public CustomAutowireConfigurer() {}

  /** Sets the annotations, each as a class or as the name of one. */
  public void setCustomQualifierTypes(Set<?> types) {
    this.types = new LinkedHashSet<>(types);
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    Container container = Container.of(factory);
    Entry declared = container.declarationOf(this);
    Object source = declared == null ? null : declared.definition.getSource();
    List<Class<?>> qualifiers = new ArrayList<>();
    try {
      for (Object given : types) {
        Class<?> type =
            given instanceof Class<?> plain
                ? plain
                : container.faults().load(String.valueOf(given), "a custom qualifier", source);
        if (!type.isAnnotation())
          throw Fault.of(
              "bad-annotation",
              "the custom qualifier " + type.getName() + " is no annotation",
              source);
        qualifiers.add(type);
      }
    } catch (Fault e) {
      container.diagnostics().fail(e.toException(null), Inspection.Gap.NAMES);
      return;
    }
    container.settings().autowiring().addQualifiers(qualifiers);
    AnnotatedParameters.plugInto(container);
  }
}
