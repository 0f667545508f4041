package dev.beanpole.config.internal;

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

/**
 * Rewrites the texts of definitions in which placeholders may stand. Nothing changes before {@link
 * #commit}.
 */
public abstract class Rewriter {
  /** The usual edit. It is no lambda, since the first of those is slow to make. */
  private record Replacement<T extends @Nullable Object>(List<T> list, int index, @Nullable T item)
      implements Runnable {
    @Override
    public void run() {
      list.set(index, item);
    }
  }

  private final List<Runnable> edits = new ArrayList<>();

  // The definitions around the current one. Nesting is shallow, so a list is quickest.
  private final List<BeanDefinition> open = new ArrayList<>();

  /**
   * Returns the new text, or the same instance to keep it.
   *
   * @param isName whether it names a class, bean, method or scope, and so cannot be empty
   */
  protected abstract @Nullable String rewrite(String text, boolean isName, @Nullable Object source);

  /** Makes the changes that the visits have found. */
  protected final void commit() {
    for (Runnable edit : edits) edit.run();
    edits.clear();
  }

  protected final void visit(BeanDefinition d) {
    for (int i = 0; i < open.size(); i++) {
      if (open.get(i) == d) return;
    }
    open.add(d);
    names(d, d.getSource());
    List<PropertyValue> properties = d.getPropertyValues().getPropertyValueList();
    for (int i = 0; i < properties.size(); i++) {
      PropertyValue property = properties.get(i);
      Object value = value(property.getValue(), property.getSource());
      if (value != property.getValue())
        edits.add(new Replacement<>(properties, i, new PropertyValue(property, value)));
    }
    ConstructorArgumentValues arguments = d.getConstructorArgumentValues();
    List<ConstructorArgumentValues.ValueHolder> generic = arguments.getGenericArgumentValues();
    if (arguments.getArgumentCount() > generic.size()) indexed(arguments);
    for (int i = 0; i < generic.size(); i++) argument(generic.get(i));
    open.remove(open.size() - 1);
  }

  private void names(BeanDefinition d, @Nullable Object at) {
    String parent = name(d.getParentName(), at);
    if (parent != d.getParentName()) edits.add(() -> d.setParentName(parent));
    String writtenClass = d.getBeanClassName();
    String className = name(writtenClass, at);
    if (className != writtenClass) edits.add(() -> d.setBeanClassName(className));
    String factory = name(d.getFactoryBeanName(), at);
    if (factory != d.getFactoryBeanName()) edits.add(() -> d.setFactoryBeanName(factory));
    String method = name(d.getFactoryMethodName(), at);
    if (method != d.getFactoryMethodName()) edits.add(() -> d.setFactoryMethodName(method));
    String writtenScope = d.getScope();
    if (writtenScope == null || writtenScope.isEmpty()) return;
    String scope = rewrite(writtenScope, false, at);
    if (scope != writtenScope) edits.add(() -> d.setScope(scope == null ? null : scope.strip()));
  }

  private void indexed(ConstructorArgumentValues arguments) {
    for (ConstructorArgumentValues.ValueHolder holder :
        arguments.getIndexedArgumentValues().values()) argument(holder);
  }

  private void argument(ConstructorArgumentValues.ValueHolder holder) {
    Object value = value(holder.getValue(), holder.getSource());
    if (value != holder.getValue()) edits.add(() -> holder.setValue(value));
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
        if (item != list.get(i)) edits.add(new Replacement<>(list, i, item));
      }
      return value;
    }
    return otherValue(value, source);
  }

  @SuppressWarnings("unchecked")
  private @Nullable Object otherValue(@Nullable Object value, @Nullable Object source) {
    if (value instanceof BeanDefinitionHolder holder) {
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
    edits.add(
        () -> {
          set.clear();
          set.addAll(items);
        });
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
    edits.add(
        () -> {
          map.clear();
          map.putAll(entries);
        });
  }
}
