package dev.beanpole.factory.internal.query;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Slots by the classes that they are filed under, to be found by any supertype. The index guards
 * it.
 */
final class Shelves {
  private final Map<Class<?>, List<TypeIndex.Slot>> byClass = new HashMap<>();
  private final Map<Class<?>, List<List<TypeIndex.Slot>>> bySupertype = new HashMap<>();

  void add(Class<?> type, TypeIndex.Slot slot) {
    List<TypeIndex.Slot> shelf = byClass.get(type);
    if (shelf == null) {
      shelf = new ArrayList<>(1);
      byClass.put(type, shelf);
      for (Class<?> supertype : Classes.hierarchy(type)) {
        if (!bySupertype.containsKey(supertype)) bySupertype.put(supertype, new ArrayList<>(1));
        requireNonNull(bySupertype.get(supertype)).add(shelf);
      }
    }
    shelf.add(slot);
  }

  /** Returns the shelves whose class may be the wanted one, or a subtype of it. */
  Collection<List<TypeIndex.Slot>> of(Class<?> wanted) {
    return wanted == Object.class || wanted.isArray()
        ? byClass.values()
        : bySupertype.getOrDefault(wanted, List.of());
  }

  Set<Class<?>> supertypes() {
    return bySupertype.keySet();
  }
}
