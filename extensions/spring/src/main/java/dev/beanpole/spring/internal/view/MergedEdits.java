package dev.beanpole.spring.internal.view;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.spring.internal.definition.Versions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Shows merged definitions to one of Spring's processors, and keeps what it does to their
 * properties.
 */
final class MergedEdits {
  /** The definition is ours that the edit is for, or null for an inner bean. */
  private record Edit(@Nullable Object definition, List<PropertyValue> set, List<String> removed) {}

  private final MergedBeanDefinitionPostProcessor processor;
  private final FactoryView view;
  private final Map<String, Edit> edits = new ConcurrentHashMap<>();

  MergedEdits(MergedBeanDefinitionPostProcessor processor, FactoryView view) {
    this.processor = processor;
    this.view = view;
  }

  /**
   * A registered definition is shown once. An inner bean's is not at hand, so an empty one stands
   * for it.
   */
  void show(Class<?> type, String name) {
    boolean defined = view.containsBeanDefinition(name);
    Object ours = defined ? view.ourDefinition(name) : null;
    Edit earlier = defined ? edits.get(name) : null;
    if (earlier != null && earlier.definition == ours) return;
    if (earlier != null) view.clearMetadataCache();
    RootBeanDefinition merged =
        defined ? view.getMergedLocalBeanDefinition(name) : new RootBeanDefinition(type);
    List<PropertyValue> before = List.of(merged.getPropertyValues().getPropertyValues());
    List<@Nullable String> methods = methodsOf(merged);
    processor.postProcessMergedBeanDefinition(merged, type, name);
    if (!methods.equals(methodsOf(merged)))
      throw Fault.of(
          "unsupported",
          processor.getClass().getName()
              + " changes the init or destroy method of bean '"
              + name
              + "' while it is being made, which is not supported; do that in a factory post-processor",
          merged.getSource());
    if (defined && Versions.TELLS_MANAGED_METHODS)
      DefinitionMetadata.of(view.ourDefinition(name))
          .setCalledByOthers(
              new DefinitionMetadata.Called(
                  simple(merged.getExternallyManagedInitMethods()),
                  simple(merged.getExternallyManagedDestroyMethods())));
    MutablePropertyValues after = merged.getPropertyValues();
    Edit edit =
        new Edit(
            ours,
            after.stream().filter(property -> !before.contains(property)).toList(),
            before.stream()
                .map(PropertyValue::getName)
                .filter(property -> !after.contains(property))
                .toList());
    if (defined || !edit.set.isEmpty()) edits.put(name, edit);
  }

  /** A private method is listed with its class's name before its own. */
  private static Set<String> simple(Set<String> methods) {
    return methods.stream()
        .map(method -> method.substring(method.lastIndexOf('.') + 1))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static List<@Nullable String> methodsOf(RootBeanDefinition definition) {
    return Arrays.asList(definition.getInitMethodName(), definition.getDestroyMethodName());
  }

  void applyTo(MutablePropertyValues values, String name) {
    Edit edit = view.containsBeanDefinition(name) ? edits.get(name) : edits.remove(name);
    if (edit == null) return;
    edit.removed.forEach(values::removePropertyValue);
    edit.set.forEach(values::addPropertyValue);
  }
}
