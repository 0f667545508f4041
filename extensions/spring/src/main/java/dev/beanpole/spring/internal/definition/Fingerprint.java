package dev.beanpole.spring.internal.definition;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.definition.internal.DefinitionMetadata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a definition says, in a form that can be compared later. */
final class Fingerprint {
  /** An object that the program supplied is the same only as itself. */
  private record Opaque(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Opaque that && that.value == value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }

  private final List<@Nullable Object> facts = new ArrayList<>();

  private Fingerprint() {}

  static List<@Nullable Object> of(AbstractBeanDefinition definition) {
    Fingerprint print = new Fingerprint();
    print.definition(definition);
    return print.facts;
  }

  private void definition(AbstractBeanDefinition d) {
    DefinitionMetadata metadata = DefinitionMetadata.of(d);
    Collections.addAll(
        facts,
        d.getBeanClassName(),
        d.getParentName(),
        d.getScope(),
        d.isAbstract(),
        d.getLazyInit(),
        d.getAutowireMode(),
        d.getDependencyCheck(),
        Arrays.toString(d.getDependsOn()),
        d.isAutowireCandidate(),
        d.isPrimary(),
        d.isFallback(),
        d.getInstanceSupplier(),
        d.getFactoryBeanName(),
        d.getFactoryMethodName(),
        d.getInitMethodName(),
        d.getDestroyMethodName(),
        d.isEnforceInitMethod(),
        d.isEnforceDestroyMethod(),
        d.isSynthetic(),
        d.getRole(),
        d.getDescription(),
        metadata.qualifiers(),
        metadata.injections(),
        metadata.targetType(),
        metadata.isQualifiedOnly());
    for (String name : d.attributeNames()) Collections.addAll(facts, name, d.getAttribute(name));
    d.getConstructorArgumentValues().getIndexedArgumentValues().forEach(this::argument);
    d.getConstructorArgumentValues()
        .getGenericArgumentValues()
        .forEach(holder -> argument(-1, holder));
    for (PropertyValue property : d.getPropertyValues()) {
      Collections.addAll(facts, property.getName(), property.isOptional());
      value(property.getValue());
    }
  }

  private void argument(int index, ConstructorArgumentValues.ValueHolder holder) {
    Collections.addAll(facts, index, holder.getType(), holder.getName());
    value(holder.getValue());
  }

  private void value(@Nullable Object value) {
    if (value instanceof TypedStringValue text)
      Collections.addAll(facts, text.getValue(), text.getTargetTypeName());
    else if (value instanceof BeanDefinitionHolder holder) value(holder.getBeanDefinition());
    else if (value instanceof AbstractBeanDefinition inner) definition(inner);
    else if (value instanceof ManagedList<?> list) items(list, list.isMergeEnabled());
    else if (value instanceof ManagedSet<?> set) items(set, set.isMergeEnabled());
    else if (value instanceof ManagedMap<?, ?> map) entries(map, map.isMergeEnabled());
    else if (value instanceof ManagedProperties properties)
      entries(properties, properties.isMergeEnabled());
    else if (value instanceof String[] texts) facts.add(Arrays.asList(texts.clone()));
    else if (value == null
        || value instanceof String
        || value instanceof RuntimeBeanReference
        || value instanceof RuntimeBeanNameReference) facts.add(value);
    else facts.add(new Opaque(value));
  }

  private void items(Collection<?> items, boolean merges) {
    Collections.addAll(facts, items.size(), merges);
    items.forEach(this::value);
  }

  private void entries(Map<?, ?> map, boolean merges) {
    items(map.keySet(), merges);
    map.values().forEach(this::value);
  }
}
