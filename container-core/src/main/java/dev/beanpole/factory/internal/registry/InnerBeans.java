package dev.beanpole.factory.internal.registry;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.PropertyValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the definitions that are nested in the values of another. */
public final class InnerBeans {
  private final List<BeanDefinition> found = new ArrayList<>();
  private final Set<BeanDefinition> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Object> leaves = new ArrayList<>();

  private InnerBeans() {}

  /** Returns the texts, references and other single values of a definition and its inner beans. */
  public static List<Object> valuesWithin(BeanDefinition definition) {
    InnerBeans walk = new InnerBeans();
    walk.visit(definition);
    return walk.leaves;
  }

  /** Returns the definition followed by its inner beans, at any depth. */
  public static List<BeanDefinition> within(BeanDefinition definition) {
    InnerBeans walk = new InnerBeans();
    walk.visit(definition);
    return walk.found;
  }

  private void visit(@Nullable Object value) {
    if (value instanceof BeanDefinitionHolder holder) {
      visit(holder.getBeanDefinition());
    } else if (value instanceof BeanDefinition definition && seen.add(definition)) {
      found.add(definition);
      for (ConstructorArgumentValues.ValueHolder holder :
          definition.getConstructorArgumentValues().getIndexedArgumentValues().values())
        visit(holder.getValue());
      for (ConstructorArgumentValues.ValueHolder holder :
          definition.getConstructorArgumentValues().getGenericArgumentValues())
        visit(holder.getValue());
      for (PropertyValue property : definition.getPropertyValues()) visit(property.getValue());
    } else if (value instanceof ManagedList<?> || value instanceof ManagedSet<?>) {
      for (Object item : (Collection<?>) value) visit(item);
    } else if (value instanceof ManagedMap<?, ?> map) {
      for (Object key : map.keySet()) visit(key);
      for (Object item : map.values()) visit(item);
    } else if (value instanceof ManagedProperties properties) {
      for (Object item : properties.values()) visit(item);
    } else if (value != null && !(value instanceof BeanDefinition)) {
      leaves.add(value);
    }
  }
}
