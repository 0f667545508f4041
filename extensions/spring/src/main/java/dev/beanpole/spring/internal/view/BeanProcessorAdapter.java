package dev.beanpole.spring.internal.view;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.spi.Forwarding;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.spring.internal.definition.FromSpring;
import dev.beanpole.spring.internal.definition.ToSpring;
import dev.beanpole.spring.internal.definition.Versions;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;

/** One of Spring's bean post-processors in our list. */
class BeanProcessorAdapter implements dev.beanpole.lifecycle.DestructionAwareBeanPostProcessor {
  final BeanPostProcessor springs;

  private BeanProcessorAdapter(BeanPostProcessor springs) {
    this.springs = springs;
  }

  /**
   * Only a processor that needs them gets the early callbacks, since those slow every bean down.
   */
  static BeanProcessorAdapter of(BeanPostProcessor springs, FactoryView view) {
    return springs instanceof InstantiationAwareBeanPostProcessor
            || springs instanceof MergedBeanDefinitionPostProcessor
        ? new Early(springs, view)
        : new BeanProcessorAdapter(springs);
  }

  @Override
  public @Nullable Object postProcessBeforeInitialization(Object bean, String name) {
    return springs.postProcessBeforeInitialization(bean, name);
  }

  @Override
  public @Nullable Object postProcessAfterInitialization(Object bean, String name) {
    return springs.postProcessAfterInitialization(bean, name);
  }

  @Override
  public boolean requiresDestruction(Object bean) {
    return springs instanceof DestructionAwareBeanPostProcessor aware
        && aware.requiresDestruction(bean);
  }

  @Override
  public void postProcessBeforeDestruction(Object bean, String name) {
    ((DestructionAwareBeanPostProcessor) springs).postProcessBeforeDestruction(bean, name);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof BeanProcessorAdapter that && springs.equals(that.springs);
  }

  @Override
  public final int hashCode() {
    return springs.hashCode();
  }

  private static final class Early extends BeanProcessorAdapter
      implements dev.beanpole.lifecycle.SmartInstantiationAwareBeanPostProcessor, Forwarding {
    private final FactoryView view;
    private final @Nullable MergedEdits merged;

    Early(BeanPostProcessor springs, FactoryView view) {
      super(springs);
      this.view = view;
      this.merged =
          springs instanceof MergedBeanDefinitionPostProcessor processor
              ? new MergedEdits(processor, view)
              : null;
    }

    @Override
    public boolean goesLast() {
      return merged != null;
    }

    /** Spring's auto-proxy creators have the callback for properties, and change none. */
    @Override
    public boolean uses(String callback) {
      if (springs instanceof MergedBeanDefinitionPostProcessor) return true;
      String stem = callback.replace("Properties", "Propert");
      return Stream.of(Declarations.publicMethods(springs.getClass()))
          .anyMatch(
              method ->
                  method.getName().startsWith(stem)
                      && Declarations.owner(method) != InstantiationAwareBeanPostProcessor.class
                      && (stem.equals(callback)
                          || !Declarations.owner(method)
                              .getName()
                              .equals(
                                  "org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator")));
    }

    @Override
    public @Nullable Class<?> predictBeanType(Class<?> type, String name) {
      return springs instanceof SmartInstantiationAwareBeanPostProcessor smart
          ? smart.predictBeanType(type, name)
          : null;
    }

    @Override
    public Constructor<?> @Nullable [] determineCandidateConstructors(Class<?> type, String name) {
      return springs instanceof SmartInstantiationAwareBeanPostProcessor smart
          ? smart.determineCandidateConstructors(type, name)
          : null;
    }

    @Override
    public Object getEarlyBeanReference(Object bean, String name) {
      return springs instanceof SmartInstantiationAwareBeanPostProcessor smart
          ? smart.getEarlyBeanReference(bean, name)
          : bean;
    }

    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String name) {
      return springs instanceof InstantiationAwareBeanPostProcessor aware
          ? aware.postProcessBeforeInstantiation(type, name)
          : null;
    }

    @Override
    public boolean postProcessAfterInstantiation(Object bean, String name) {
      if (merged != null) merged.show(bean.getClass(), name);
      return !(springs instanceof InstantiationAwareBeanPostProcessor aware)
          || aware.postProcessAfterInstantiation(bean, name);
    }

    @Override
    public dev.beanpole.definition.@Nullable PropertyValues postProcessProperties(
        dev.beanpole.definition.PropertyValues values, Object bean, String name) {
      MutablePropertyValues given = ToSpring.properties(values);
      PropertyValue[] before = given.getPropertyValues();
      if (merged != null) merged.applyTo(given, name);
      PropertyValues result =
          springs instanceof InstantiationAwareBeanPostProcessor aware
              ? aware.postProcessProperties(given, bean, name)
              : given;
      // In Spring 5, null is the default and means "as they are".
      if (result == null && !Versions.NULL_KEEPS_PROPERTIES) return null;
      if (result == null) result = given;
      return Arrays.equals(result.getPropertyValues(), before)
          ? values
          : new FromSpring(null, requireNonNull(view.getBeanClassLoader())).properties(result);
    }
  }
}
