package dev.beanpole.spring.internal.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.DefinitionMetadata;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.ManagedArray;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedProperties;
import org.springframework.beans.factory.support.ManagedSet;
import org.springframework.beans.factory.support.MethodOverrides;
import org.springframework.beans.factory.support.ReplaceOverride;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/**
 * Writes one of our definitions into one of Spring's. Texts and positions are the same objects on
 * both sides.
 */
public final class ToSpring {
  private ToSpring() {}

  /**
   * Returns an empty definition of the class that Spring would have used, since libraries test for
   * it.
   */
  static AbstractBeanDefinition blank(dev.beanpole.definition.AbstractBeanDefinition from) {
    if (!DefinitionMetadata.of(from).isScanned() || !from.hasBeanClass())
      return from instanceof dev.beanpole.definition.RootBeanDefinition
          ? new RootBeanDefinition()
          : new GenericBeanDefinition();
    Class<?> type = from.getBeanClass();
    try {
      return new ScannedGenericBeanDefinition(
          new SimpleMetadataReaderFactory(type.getClassLoader()).getMetadataReader(type.getName()));
    } catch (IOException e) {
      return new AnnotatedGenericBeanDefinition(type);
    }
  }

  static AbstractBeanDefinition fill(
      AbstractBeanDefinition to, dev.beanpole.definition.AbstractBeanDefinition from) {
    if (from.hasBeanClass()) to.setBeanClass(from.getBeanClass());
    else to.setBeanClassName(from.getBeanClassName());
    to.setParentName(from.getParentName());
    to.setScope(from.getScope());
    to.setAbstract(from.isAbstract());
    if (from.getLazyInit() != null) to.setLazyInit(from.isLazyInit());
    to.setAutowireMode(from.getAutowireMode());
    to.setDependencyCheck(from.getDependencyCheck());
    to.setDependsOn(from.getDependsOn());
    to.setAutowireCandidate(from.isAutowireCandidate());
    to.setPrimary(from.isPrimary());
    if (Versions.HAS_FALLBACK) to.setFallback(from.isFallback());
    to.setInstanceSupplier(from.getInstanceSupplier());
    to.setFactoryBeanName(from.getFactoryBeanName());
    to.setFactoryMethodName(from.getFactoryMethodName());
    to.setInitMethodName(from.getInitMethodName());
    to.setDestroyMethodName(from.getDestroyMethodName());
    to.setEnforceInitMethod(from.isEnforceInitMethod());
    to.setEnforceDestroyMethod(from.isEnforceDestroyMethod());
    to.setSynthetic(from.isSynthetic());
    to.setRole(from.getRole());
    to.setDescription(from.getDescription());
    if (to.getResource() == null) to.setResourceDescription(from.getResourceDescription());
    to.setSource(from.getSource());
    for (String name : from.attributeNames()) {
      if (!name.equals(FactoryBean.OBJECT_TYPE_ATTRIBUTE) || !to.hasAttribute(name))
        to.setAttribute(name, from.getAttribute(name));
    }
    ConstructorArgumentValues arguments = new ConstructorArgumentValues();
    from.getConstructorArgumentValues()
        .getIndexedArgumentValues()
        .forEach((index, holder) -> arguments.addIndexedArgumentValue(index, argument(holder)));
    from.getConstructorArgumentValues()
        .getGenericArgumentValues()
        .forEach(holder -> arguments.addGenericArgumentValue(argument(holder)));
    to.setConstructorArgumentValues(arguments);
    to.setPropertyValues(properties(from.getPropertyValues()));
    metadata(to, DefinitionMetadata.of(from));
    return to;
  }

  private static void metadata(AbstractBeanDefinition to, DefinitionMetadata from) {
    for (DefinitionMetadata.Qualifier written : from.qualifiers()) {
      AutowireCandidateQualifier qualifier = new AutowireCandidateQualifier(written.type());
      written.attributes().forEach(qualifier::setAttribute);
      to.addQualifier(qualifier);
    }
    MethodOverrides overrides = new MethodOverrides();
    for (DefinitionMetadata.Injection injection : from.injections()) {
      if (injection instanceof DefinitionMetadata.Lookup) {
        overrides.addOverride(new LookupOverride(injection.method(), injection.bean()));
      } else if (injection instanceof DefinitionMetadata.Replacement replacement) {
        ReplaceOverride override = new ReplaceOverride(injection.method(), injection.bean());
        replacement.argumentTypes().forEach(override::addTypeIdentifier);
        overrides.addOverride(override);
      }
    }
    to.setMethodOverrides(overrides);
    if (Versions.HAS_FALLBACK) to.setDefaultCandidate(!from.isQualifiedOnly());
    Type type = from.targetType();
    if (!(to instanceof RootBeanDefinition root)) return;
    if (type != null && root.getTargetType() == null)
      root.setTargetType(ResolvableType.forType(type));
    if (from.factoryMethods().size() == 1)
      root.setResolvedFactoryMethod(from.factoryMethods().get(0));
  }

  private static ConstructorArgumentValues.ValueHolder argument(
      dev.beanpole.definition.ConstructorArgumentValues.ValueHolder from) {
    var holder =
        new ConstructorArgumentValues.ValueHolder(
            value(from.getValue()), from.getType(), from.getName());
    holder.setSource(from.getSource());
    return holder;
  }

  public static MutablePropertyValues properties(dev.beanpole.definition.PropertyValues from) {
    List<PropertyValue> all = new ArrayList<>();
    for (var written : from) {
      PropertyValue property = new PropertyValue(written.getName(), value(written.getValue()));
      property.setOptional(written.isOptional());
      property.setSource(written.getSource());
      all.add(property);
    }
    return new MutablePropertyValues(all);
  }

  private static @Nullable Object value(@Nullable Object value) {
    if (value instanceof dev.beanpole.definition.TypedStringValue from) {
      TypedStringValue text = new TypedStringValue(from.getValue());
      if (from.hasTargetType()) text.setTargetType(from.getTargetType());
      else if (from.getTargetTypeName() != null) text.setTargetTypeName(from.getTargetTypeName());
      text.setSource(from.getSource());
      return text;
    }
    if (value instanceof dev.beanpole.definition.RuntimeBeanReference from) {
      Class<?> type = from.getBeanType();
      RuntimeBeanReference reference =
          type != null
              ? new RuntimeBeanReference(type)
              : new RuntimeBeanReference(from.getBeanName(), from.isToParent());
      reference.setSource(from.getSource());
      return reference;
    }
    if (value instanceof dev.beanpole.definition.RuntimeBeanNameReference from)
      return new RuntimeBeanNameReference(from.getBeanName());
    if (value instanceof dev.beanpole.definition.BeanDefinitionHolder from)
      return new BeanDefinitionHolder(
          (BeanDefinition) requireNonNull(value(from.getBeanDefinition())),
          from.getBeanName(),
          from.getAliases());
    if (value instanceof dev.beanpole.definition.AbstractBeanDefinition from)
      return fill(blank(from), from);
    return collection(value);
  }

  private static @Nullable Object collection(@Nullable Object value) {
    if (value instanceof dev.beanpole.definition.ManagedList<?> from) {
      ManagedList<Object> list =
          from instanceof dev.beanpole.definition.ManagedArray
              ? new ManagedArray(
                  Objects.requireNonNullElse(from.getElementTypeName(), ""), from.size())
              : new ManagedList<>();
      if (from.getElementTypeName() != null) list.setElementTypeName(from.getElementTypeName());
      list.setMergeEnabled(from.isMergeEnabled());
      from.forEach(item -> list.add(value(item)));
      return list;
    }
    if (value instanceof dev.beanpole.definition.ManagedSet<?> from) {
      ManagedSet<Object> set = new ManagedSet<>();
      set.setMergeEnabled(from.isMergeEnabled());
      from.forEach(item -> set.add(value(item)));
      return set;
    }
    if (value instanceof dev.beanpole.definition.ManagedMap<?, ?> from) {
      ManagedMap<Object, Object> map = new ManagedMap<>();
      map.setMergeEnabled(from.isMergeEnabled());
      from.forEach((key, item) -> map.put(value(key), value(item)));
      return map;
    }
    if (!(value instanceof dev.beanpole.definition.ManagedProperties from)) return value;
    ManagedProperties properties = new ManagedProperties();
    properties.setMergeEnabled(from.isMergeEnabled());
    from.forEach((key, item) -> properties.put(value(key), value(item)));
    return properties;
  }
}
