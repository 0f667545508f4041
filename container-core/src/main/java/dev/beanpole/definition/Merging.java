package dev.beanpole.definition;

import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins a child definition's collection to its parent's. */
final class Merging {
  private Merging() {}

  /** Returns the child's value, or the joined collection if the child asks for merging. */
  static @Nullable Object merge(@Nullable Object parent, @Nullable Object child, String what) {
    if (parent == null) return child;
    if (child instanceof ManagedList<?> list && list.isMergeEnabled()) {
      ManagedList<@Nullable Object> merged =
          list instanceof ManagedArray
              ? new ManagedArray(list.getElementTypeName(), 0)
              : new ManagedList<>();
      merged.addAll((List<?>) require(List.class, parent, what));
      merged.addAll(list);
      merged.setSource(list.getSource());
      return merged;
    }
    if (child instanceof ManagedSet<?> set && set.isMergeEnabled()) {
      ManagedSet<@Nullable Object> merged = new ManagedSet<>();
      merged.addAll((Set<?>) require(Set.class, parent, what));
      merged.addAll(set);
      merged.setSource(set.getSource());
      return merged;
    }
    if (child instanceof ManagedMap<?, ?> map && map.isMergeEnabled()) {
      ManagedMap<@Nullable Object, @Nullable Object> merged = new ManagedMap<>();
      merged.putAll((Map<?, ?>) require(Map.class, parent, what));
      merged.putAll(map);
      merged.setSource(map.getSource());
      return merged;
    }
    if (child instanceof ManagedProperties properties && properties.isMergeEnabled()) {
      ManagedProperties merged = new ManagedProperties();
      merged.putAll((Properties) require(Properties.class, parent, what));
      merged.putAll(properties);
      merged.setSource(properties.getSource());
      return merged;
    }
    return child;
  }

  private static Object require(Class<?> kind, Object parent, String what) {
    if (kind.isInstance(parent)) return parent;
    throw new IllegalArgumentException(
        what + " cannot be merged, since the parent's value is not a " + kind.getSimpleName());
  }
}
