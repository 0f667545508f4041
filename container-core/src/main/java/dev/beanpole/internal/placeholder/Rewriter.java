package dev.beanpole.internal.placeholder;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the texts of definitions in which placeholders may stand. */
public abstract class Rewriter {
  // The definitions around the current one. Nesting is shallow, so a list is quickest.
  private final List<BeanDefinition> open = new ArrayList<>();

  /**
   * Returns the new text, or the same instance to keep it.
   *
   * @param isName whether it names a class, bean, method or scope, and so cannot be empty
   */
  protected abstract @Nullable String rewrite(String text, boolean isName, @Nullable Object source);

  public final void visit(BeanDefinition d) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i) == d) return;
    }
    open.add(d);
    Object at = d.getSource();
    String name = name(d.getParentName(), at);
    if (name != d.getParentName()) d.setParentName(name);
    String className = d.getBeanClassName();
    name = name(className, at);
    if (name != className) d.setBeanClassName(name);
    name = name(d.getFactoryBeanName(), at);
    if (name != d.getFactoryBeanName()) d.setFactoryBeanName(name);
    name = name(d.getFactoryMethodName(), at);
    if (name != d.getFactoryMethodName()) d.setFactoryMethodName(name);
    String scope = d.getScope();
    name = scope == null || scope.isEmpty() ? scope : rewrite(scope, false, at);
    if (name != scope) d.setScope(name == null ? null : name.strip());
    List<PropertyValue> properties = d.getPropertyValues().getPropertyValueList();
    for (int i = 0; i < properties.size(); i++) {
      PropertyValue property = properties.get(i);
      Object value = value(property.getValue(), property.getSource());
      if (value != property.getValue()) properties.set(i, new PropertyValue(property, value));
    }
    ConstructorArgumentValues arguments = d.getConstructorArgumentValues();
    if (!arguments.getIndexedArgumentValues().isEmpty()) {
      for (ConstructorArgumentValues.ValueHolder holder :
          arguments.getIndexedArgumentValues().values())
        holder.setValue(value(holder.getValue(), holder.getSource()));
    }
    List<ConstructorArgumentValues.ValueHolder> generic = arguments.getGenericArgumentValues();
    for (int i = 0; i < generic.size(); i++)
      generic.get(i).setValue(value(generic.get(i).getValue(), generic.get(i).getSource()));
    open.remove(open.size() - 1);
  }

  private @Nullable String name(@Nullable String name, @Nullable Object source) {
    return name == null ? null : rewrite(name, true, source);
  }

  @SuppressWarnings("unchecked")
  private @Nullable Object value(@Nullable Object value, @Nullable Object source) {
    if (value instanceof String text) return rewrite(text, false, source);
    if (value instanceof TypedStringValue typed) return typed(typed, source);
    if (value instanceof RuntimeBeanReference reference) return reference(reference, source);
    if (value instanceof List) {
      List<@Nullable Object> list = (List<@Nullable Object>) value;
      for (int i = 0; i < list.size(); i++) {
        Object item = value(list.get(i), source);
        if (item != list.get(i)) list.set(i, item);
      }
    } else if (value instanceof BeanDefinitionHolder holder) {
      visit(holder.getBeanDefinition());
    } else if (value instanceof BeanDefinition inner) {
      visit(inner);
    } else if (value instanceof Map) {
      map((Map<@Nullable Object, @Nullable Object>) value, source);
    } else if (value instanceof Set) {
      set((Set<@Nullable Object>) value, source);
    } else if (value instanceof Object[] array) {
      value(Arrays.asList(array), source);
    } else if (value instanceof RuntimeBeanNameReference idref) {
      String name = requireNonNull(rewrite(idref.getBeanName(), true, source));
      if (name == idref.getBeanName()) return idref;
      RuntimeBeanNameReference resolved = new RuntimeBeanNameReference(name);
      resolved.setSource(idref.getSource());
      return resolved;
    }
    return value;
  }

  // A new object, since this one may be a key in a map or a member of a set.
  private TypedStringValue typed(TypedStringValue typed, @Nullable Object source) {
    String before = typed.getValue();
    String after =
        before == null
            ? null
            : rewrite(before, false, typed.getSource() != null ? typed.getSource() : source);
    if (after == before) return typed;
    TypedStringValue resolved = new TypedStringValue(after);
    if (typed.hasTargetType()) resolved.setTargetType(typed.getTargetType());
    else resolved.setTargetTypeName(typed.getTargetTypeName());
    resolved.setSource(typed.getSource());
    return resolved;
  }

  private RuntimeBeanReference reference(RuntimeBeanReference reference, @Nullable Object source) {
    String name =
        requireNonNull(
            rewrite(
                reference.getBeanName(),
                true,
                reference.getSource() != null ? reference.getSource() : source));
    if (name == reference.getBeanName()) return reference;
    RuntimeBeanReference resolved = new RuntimeBeanReference(name, reference.isToParent());
    resolved.setSource(reference.getSource());
    return resolved;
  }

  private void set(Set<@Nullable Object> set, @Nullable Object source) {
    List<@Nullable Object> items = new ArrayList<>();
    boolean changed = false;
    for (Object item : set) {
      Object rewritten = value(item, source);
      changed |= rewritten != item;
      items.add(rewritten);
    }
    if (!changed) return;
    set.clear();
    set.addAll(items);
  }

  private void map(Map<@Nullable Object, @Nullable Object> map, @Nullable Object source) {
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    boolean changed = false;
    for (Map.Entry<@Nullable Object, @Nullable Object> entry : map.entrySet()) {
      Object key = value(entry.getKey(), source);
      Object value = value(entry.getValue(), source);
      changed |= key != entry.getKey() || value != entry.getValue();
      entries.put(
          key, value == null && map instanceof Properties ? new TypedStringValue(null) : value);
    }
    if (!changed) return;
    map.clear();
    map.putAll(entries);
  }
}
