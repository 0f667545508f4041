package dev.beanpole.factory.internal.registry;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.definition.internal.DefinitionMetadata;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a plan was made from, to tell later whether the program has changed any of it.
 */
public final class Snapshot {
  private final Definitions definitions;
  private final List<@Nullable Object> facts = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean exposed;
  private boolean complete = true;

  public Snapshot(Definitions definitions, Entry entry) {
    this.definitions = definitions;
    // Parents are followed in a loop, since their line can be long.
    for (Entry level = entry;
        level != null && seen.add(level);
        level = parent(level.name, level.definition)) add(level);
  }

  /** Tells whether any of it is in the program's hands. If not, it need not be compared. */
  public boolean isExposed() {
    return exposed;
  }

  /** Returns false if the plan also rests on another factory's definitions. */
  public boolean isComplete() {
    return complete;
  }

  /** Compares by identity, since a value that is merely equal is still another object to inject. */
  public boolean matches(Snapshot other) {
    if (facts.size() != other.facts.size()) return false;
    for (int i = 0; i < facts.size(); i++) {
      Object fact = facts.get(i);
      if (fact != other.facts.get(i)
          && !(fact instanceof Integer && fact.equals(other.facts.get(i)))) return false;
    }
    return true;
  }

  private @Nullable Entry parent(@Nullable String name, BeanDefinition definition) {
    Entry parent = definitions.parentOf(name, definition);
    if (parent == null && definition.getParentName() != null) complete = false;
    return parent;
  }

  private void add(Entry entry) {
    exposed |= entry.exposed;
    addOwn(entry.definition);
  }

  private void addOwn(AbstractBeanDefinition d) {
    DefinitionMetadata metadata = DefinitionMetadata.of(d);
    note(
        d,
        d.hasBeanClass() ? d.getBeanClass() : d.getBeanClassName(),
        d.getParentName(),
        d.getScope(),
        d.isAbstract(),
        d.getAutowireMode(),
        d.getDependencyCheck(),
        d.getInstanceSupplier(),
        d.getFactoryBeanName(),
        d.getFactoryMethodName(),
        d.getInitMethodName(),
        d.getDestroyMethodName(),
        d.isEnforceInitMethod(),
        d.isEnforceDestroyMethod(),
        d.isSynthetic(),
        metadata.injections());
    addValue(d.getDependsOn());
    ConstructorArgumentValues arguments = d.getConstructorArgumentValues();
    for (Map.Entry<Integer, ConstructorArgumentValues.ValueHolder> indexed :
        arguments.getIndexedArgumentValues().entrySet())
      addArgument(indexed.getKey(), indexed.getValue());
    for (ConstructorArgumentValues.ValueHolder holder : arguments.getGenericArgumentValues())
      addArgument(-1, holder);
    for (PropertyValue property : d.getPropertyValues().getPropertyValueList()) {
      note(property, property.isOptional());
      addValue(property.getValue());
    }
  }

  private void addArgument(int index, ConstructorArgumentValues.ValueHolder holder) {
    note(index, holder.getType(), holder.getName());
    addValue(holder.getValue());
  }

  private void addValue(@Nullable Object value) {
    facts.add(value);
    if (value instanceof TypedStringValue text) {
      note(text.getValue(), text.getTargetTypeName());
    } else if (value instanceof BeanDefinitionHolder holder) {
      addValue(holder.getBeanDefinition());
    } else if (value instanceof AbstractBeanDefinition inner && seen.add(inner)) {
      addOwn(inner);
      for (Entry level = parent(null, inner);
          level != null && seen.add(level);
          level = parent(level.name, level.definition)) add(level);
    } else if (value instanceof String[] names) {
      note((Object[]) names);
    } else if (value instanceof ManagedList<?> list) {
      addAll(list, list.isMergeEnabled(), list.getElementTypeName());
    } else if (value instanceof ManagedSet<?> set) {
      addAll(set, set.isMergeEnabled(), null);
    } else if (value instanceof ManagedMap<?, ?> map) {
      addAll(map.keySet(), map.isMergeEnabled(), null);
      addAll(map.values(), false, null);
    } else if (value instanceof ManagedProperties properties) {
      addAll(properties.keySet(), properties.isMergeEnabled(), null);
      addAll(properties.values(), false, null);
    }
  }

  private void addAll(Collection<?> values, boolean merges, @Nullable String type) {
    note(values.size(), merges, type);
    for (Object value : values) addValue(value);
  }

  private void note(@Nullable Object... values) {
    Collections.addAll(facts, values);
  }
}
