package dev.beanpole.cli.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.registry.InnerBeans;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the definitions that a flat file holds, and merges their parents into them where that
 * gives the same objects.
 */
final class FlatDefinitions {
  private final Definitions definitions;
  private final List<String> names;
  private final boolean merges;
  private final Set<String> named = new HashSet<>();

  FlatDefinitions(Definitions definitions, List<String> names, boolean resolved) {
    this.definitions = definitions;
    this.names = names;
    boolean late = false;
    for (String name : names) {
      Entry entry = definitions.entry(name);
      if (entry == null) continue;
      for (BeanDefinition each : InnerBeans.within(entry.definition)) {
        late |= changesParentsLater(each);
        for (PropertyValue property : each.getPropertyValues()) findNames(property.getValue());
        ConstructorArgumentValues arguments = each.getConstructorArgumentValues();
        arguments
            .getIndexedArgumentValues()
            .values()
            .forEach(holder -> findNames(holder.getValue()));
        arguments.getGenericArgumentValues().forEach(holder -> findNames(holder.getValue()));
      }
    }
    this.merges = resolved || !late;
  }

  /** An override reaches a parent's children, and a placeholder may choose the parent. */
  private static boolean changesParentsLater(BeanDefinition definition) {
    String parent = definition.getParentName();
    String type = definition.getBeanClassName();
    return (parent != null && parent.contains("$"))
        || (type != null && type.endsWith("OverrideConfigurer"));
  }

  private void findNames(@Nullable Object value) {
    if (value instanceof RuntimeBeanNameReference idref)
      named.add(definitions.canonical(idref.getBeanName()));
    else if (value instanceof Collection<?> items) items.forEach(this::findNames);
    else if (value instanceof Map<?, ?> map) {
      findNames(map.keySet());
      findNames(map.values());
    }
  }

  List<BeanDefinitionHolder> beans() {
    List<BeanDefinitionHolder> beans = new ArrayList<>();
    for (String name : names) {
      Entry entry = definitions.entry(name);
      if (entry == null || !definitions.canonical(name).equals(name)) continue;
      if (merges && entry.definition.isAbstract() && !named.contains(name)) continue;
      beans.add(
          new BeanDefinitionHolder(
              merges ? definitions.requireMerged(entry) : entry.definition,
              name,
              Strings.array(definitions.aliasesOf(name))));
    }
    return beans;
  }

  AbstractBeanDefinition inner(AbstractBeanDefinition definition) {
    return merges ? definitions.merged(null, definition) : definition;
  }
}
