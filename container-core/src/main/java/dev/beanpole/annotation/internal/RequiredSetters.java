package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Contributor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.function.Predicate;

/** Tells the planner which setters have {@code @Required}, or the annotation of that kind. */
public record RequiredSetters(String kind) implements Contributor {
  public static final String SKIP =
      "org.springframework.beans.factory.annotation.RequiredAnnotationBeanPostProcessor.skipRequiredCheck";

  public static void plugInto(Object factory, Class<? extends Annotation> instance) {
    Container.of(factory)
        .plugins()
        .addContributor(new RequiredSetters(KnownAnnotation.kindOf(instance.getName())), false);
  }

  @Override
  public Predicate<Method> requiredSetters(AbstractBeanDefinition definition) {
    // What a factory bean's method returns has been set up by that method.
    boolean exempt =
        definition.getFactoryBeanName() != null
            || "true".equals(String.valueOf(definition.getAttribute(SKIP)));
    return setter ->
        !exempt && KnownAnnotation.find(KnownAnnotation.onOverridden(setter), kind) != null;
  }
}
