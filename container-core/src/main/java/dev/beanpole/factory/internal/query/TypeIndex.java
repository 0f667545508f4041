package dev.beanpole.factory.internal.query;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * From a class to the beans that may be of it. Nothing is indexed before the first query, and after
 * that only the beans that changed. Types are predicted outside the lock, as that loads classes and
 * calls processors.
 */
final class TypeIndex {
  /** A bean and the class that it is filed under. Without one, every query must look at it. */
  record Slot(String name, long position, @Nullable Class<?> type) implements Comparable<Slot> {
    @Override
    public int compareTo(Slot other) {
      return Long.compare(position, other.position);
    }
  }

  private static final long MANUAL = 1L << 32;

  private final Settings settings;
  private final Definitions definitions;
  private final SingletonStore store;
  private final TypeOracle oracle;

  // All guarded by this object. A list may hold slots that were replaced since.
  private final Map<String, Slot> slots = new HashMap<>();
  private final Shelves plain = new Shelves();
  private final Shelves factories = new Shelves();
  private final List<Slot> open = new ArrayList<>();
  private final Map<String, Object> pending = new LinkedHashMap<>();
  private long manualCount;
  private int builtAt = -1;

  TypeIndex(Settings settings, Definitions definitions, SingletonStore store, TypeOracle oracle) {
    this.settings = settings;
    this.definitions = definitions;
    this.store = store;
    this.oracle = oracle;
  }

  /** Notes a change to a bean. Returns false if it is known to leave the bean's type as it is. */
  synchronized boolean changed(String name, @Nullable Object instance) {
    if (builtAt < 0) return false;
    Slot slot = slots.get(name);
    if (instance != null && slot != null && slot.type == instance.getClass()) return false;
    pending.put(name, new Object());
    return true;
  }

  /** Returns the beans that may be of the class, in the order of registration. */
  List<Slot> candidates(Class<?> wanted) {
    catchUp();
    List<Slot> found = new ArrayList<>();
    synchronized (this) {
      addLive(open, found);
      for (List<Slot> shelf : plain.of(wanted)) addLive(shelf, found);
      if (!factories.supertypes().isEmpty()) addFactories(wanted, found);
    }
    if (found.size() > 1) found.sort(null);
    return found;
  }

  /** A factory bean stands on several shelves, and is listed once. */
  private void addFactories(Class<?> wanted, List<Slot> found) {
    List<Slot> all = new ArrayList<>();
    for (List<Slot> shelf : factories.of(wanted)) addLive(shelf, all);
    Set<String> seen = new HashSet<>();
    for (Slot slot : all) {
      if (seen.add(slot.name)) found.add(slot);
    }
  }

  /**
   * Files a factory bean that has told its product's type, so that queries for other types pass it
   * by until it changes.
   */
  void settle(Slot open) {
    List<Class<?>> types;
    try {
      types = oracle.products().settledTypes(open.name);
    } catch (Fault e) {
      return; // Each query decides whether to report it.
    }
    if (types.isEmpty()) return;
    synchronized (this) {
      if (slots.get(open.name) != open || pending.containsKey(open.name)) return;
      Slot slot = new Slot(open.name, open.position, FactoryBeanAdapter.class);
      slots.put(slot.name, slot);
      for (Class<?> type : types) factories.add(Classes.wrap(type), slot);
    }
  }

  /** Returns the supertype of that name of any plain bean whose type is settled, or null. */
  @Nullable Class<?> supertypeNamed(String name) {
    catchUp();
    synchronized (this) {
      for (Class<?> supertype : plain.supertypes()) {
        if (supertype.getName().equals(name)) return supertype;
      }
      return null;
    }
  }

  /** Tells whether there are beans that {@link #supertypeNamed} does not go by. */
  synchronized boolean hasOthers() {
    return !open.isEmpty() || !factories.supertypes().isEmpty();
  }

  private void addLive(List<Slot> filed, List<Slot> found) {
    int start = found.size();
    for (Slot slot : filed) {
      if (slots.get(slot.name) == slot) found.add(slot);
    }
    if (found.size() - start < filed.size()) {
      filed.clear();
      filed.addAll(found.subList(start, found.size()));
    }
  }

  private void catchUp() {
    while (true) {
      int revision = settings.typeRevision();
      boolean stale;
      synchronized (this) {
        stale = builtAt != revision;
        // From here on, changes are noted.
        if (builtAt < 0) builtAt = Integer.MAX_VALUE;
      }
      if (stale) rebuild(revision);
      Map<String, Object> todo;
      synchronized (this) {
        if (pending.isEmpty()) return;
        todo = new LinkedHashMap<>(pending);
      }
      for (Map.Entry<String, Object> change : todo.entrySet())
        refile(change.getKey(), change.getValue());
    }
  }

  /** Files every bean. One that changes meanwhile is pending, and is filed again afterwards. */
  private void rebuild(int revision) {
    List<Entry> entries = definitions.all();
    @Nullable Class<?>[] types = new Class<?>[entries.size()];
    for (int i = 0; i < types.length; i++)
      types[i] = settledType(entries.get(i).name, entries.get(i));
    List<String> instances = store.names();
    synchronized (this) {
      if (builtAt == revision) return;
      builtAt = revision;
      for (int i = 0; i < types.length; i++) {
        Entry entry = entries.get(i);
        file(entry.name, entry, types[i]);
        // Another thread may have filed a newer state of it already.
        if (definitions.entry(entry.name) != entry) pending.put(entry.name, new Object());
      }
      for (String name : instances) pending.put(name, new Object());
    }
  }

  private void refile(String name, Object change) {
    Entry entry = definitions.entry(name);
    boolean exists = oracle.isLocal(name);
    Class<?> type = exists ? settledType(name, entry) : null;
    synchronized (this) {
      if (!pending.remove(name, change)) return;
      if (exists) file(name, entry, type);
      else slots.remove(name);
    }
  }

  private void file(String name, @Nullable Entry entry, @Nullable Class<?> type) {
    Slot old = entry == null ? slots.get(name) : null;
    Slot slot =
        new Slot(
            name,
            entry != null
                ? entry.position
                : old != null && old.position >= MANUAL ? old.position : MANUAL + manualCount++,
            type);
    slots.put(name, slot);
    if (type == null) open.add(slot);
    else plain.add(type, slot);
  }

  private @Nullable Class<?> settledType(String name, @Nullable Entry entry) {
    try {
      // Such a bean's type follows another's, which may come or change without notice to this one.
      boolean derived =
          entry != null
              && (entry.definition.getParentName() != null
                          ? definitions.merged(entry)
                          : entry.definition)
                      .getFactoryBeanName()
                  != null;
      if (entry != null
          && derived
          && store.get(name) == null
          && DefinitionMetadata.of(entry.definition).targetType() == null) return null;
      Type type = oracle.ownType(name);
      return type == null || oracle.isFactory(type) ? null : Classes.wrap(Types.raw(type));
    } catch (Fault e) {
      return null; // Each query decides whether to report it.
    }
  }
}
