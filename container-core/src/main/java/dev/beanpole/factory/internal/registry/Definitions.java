package dev.beanpole.factory.internal.registry;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The definitions by name, in the order of their registration. */
public final class Definitions implements Supplier<Map<String, AbstractBeanDefinition>> {
  private final Settings settings;
  private final SimpleAliasRegistry aliases;
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();
  // Guarded by this object. Null after a change, until it is asked for.
  private @Nullable List<Entry> ordered;
  // The entries that have a parent, or could be given one.
  private final Set<Entry> inheriting = new LinkedHashSet<>();
  // The same by their parents' names, as they were at a revision of the types. Made at the first
  // need.
  private @Nullable Map<String, Set<Entry>> byParent;
  private int indexedAt;
  private int nextPosition;

  public Definitions(Settings settings, SimpleAliasRegistry aliases) {
    this.settings = settings;
    this.aliases = aliases;
  }

  public static boolean wantsFactory(String name) {
    return name.startsWith("&");
  }

  /** Drops any {@code &} prefix and follows aliases. */
  public String canonical(String name) {
    int start = 0;
    while (name.startsWith("&", start)) start++;
    return aliases.canonicalName(name.substring(start));
  }

  public List<String> aliasesOf(String name) {
    return List.of(aliases.getAliases(name));
  }

  public boolean leadsTo(String alias, String name) {
    return aliases.hasAlias(name, alias);
  }

  public @Nullable Entry entry(String name) {
    return entries.get(name);
  }

  /** Returns where a bean is defined, or null. */
  public @Nullable Object sourceOf(String name) {
    Entry entry = entries.get(name);
    return entry == null ? null : entry.definition.getSource();
  }

  public int count() {
    return entries.size();
  }

  /** Returns the entries in the order of registration, as they are now. */
  public synchronized List<Entry> all() {
    List<Entry> all = ordered;
    if (all == null) {
      Entry[] slots = new Entry[nextPosition];
      for (Entry entry : entries.values()) slots[entry.position] = entry;
      all = new ArrayList<>(entries.size());
      for (Entry entry : slots) {
        if (entry != null) all.add(entry);
      }
      ordered = all;
    }
    return all;
  }

  @Override
  public Map<String, AbstractBeanDefinition> get() {
    Map<String, AbstractBeanDefinition> byName = new HashMap<>();
    for (Entry entry : entries.values()) byName.put(entry.name, entry.definition);
    return byName;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Entry entry : all()) names.add(entry.name);
    return names;
  }

  /** Adds or replaces a definition, and returns the entry that it replaced. */
  public synchronized @Nullable Entry put(
      String name, AbstractBeanDefinition definition, boolean exposed) {
    Entry previous = entries.get(name);
    if (exposed) settings.watch(definition);
    Entry entry =
        new Entry(name, definition, previous == null ? nextPosition++ : previous.position, exposed);
    entries.put(name, entry);
    if (previous != null) inheriting.remove(previous);
    if (exposed || definition.getParentName() != null) inheriting.add(entry);
    index(previous, false);
    index(entry, true);
    ordered = null;
    settings.dropPlans();
    return previous;
  }

  public synchronized @Nullable Entry remove(String name) {
    ordered = null;
    settings.dropPlans();
    Entry removed = entries.remove(name);
    inheriting.remove(removed);
    index(removed, false);
    return removed;
  }

  /** Hands a definition to the program, which may change it at any time from now on. */
  public synchronized AbstractBeanDefinition expose(Entry entry) {
    if (!entry.exposed) {
      settings.watch(entry.definition);
      entry.exposed = true;
      inheriting.add(entry);
      settings.dropPlans();
    }
    return entry.definition;
  }

  /** Returns the names of the definitions that inherit directly from one. */
  public synchronized List<String> childrenOf(String name) {
    if (byParent == null || indexedAt != settings.typeRevision()) {
      indexedAt = settings.typeRevision();
      byParent = new HashMap<>();
      for (Entry entry : inheriting) index(entry, true);
    }
    List<String> found = new ArrayList<>(0);
    List<String> names = new ArrayList<>(aliasesOf(name));
    names.add(name);
    for (String written : names) {
      for (Entry entry : byParent.getOrDefault(written, Set.of())) {
        if (!entry.name.equals(name) && canonical(written).equals(name)) found.add(entry.name);
      }
    }
    return found;
  }

  private void index(@Nullable Entry entry, boolean present) {
    String parent = entry == null ? null : entry.definition.getParentName();
    if (byParent == null || parent == null) return;
    Set<Entry> children =
        byParent.computeIfAbsent(parent.replaceFirst("^&+", ""), unused -> new LinkedHashSet<>());
    if (present) children.add(entry);
    else children.remove(entry);
  }

  /** Returns the local entry that a definition inherits from. A bean is never its own parent. */
  @Nullable Entry parentOf(@Nullable String name, BeanDefinition definition) {
    String parent = definition.getParentName();
    return parent == null || canonical(parent).equals(name) ? null : entries.get(canonical(parent));
  }

  /** Like {@link #merged(Entry)}, for a caller that is to see a public exception. */
  public AbstractBeanDefinition requireMerged(Entry entry) {
    try {
      return merged(entry);
    } catch (Fault e) {
      throw e.toException(entry.name);
    }
  }

  public AbstractBeanDefinition merged(Entry entry) {
    return merged(entry.name, entry.definition);
  }

  /**
   * Returns the definition laid over its ancestors, or the definition itself if it has none.
   *
   * @param name its name, or null for an inner bean
   */
  public AbstractBeanDefinition merged(@Nullable String name, AbstractBeanDefinition definition) {
    return definition.getParentName() == null
        ? definition
        : new Ancestry(settings, this).merge(name, definition);
  }

  /** Returns the entry that says how a bean is made, which for a scoped proxy is its target's. */
  public @Nullable Entry behindProxy(String name) {
    Entry entry = entry(name);
    String target = entry == null ? null : ScopedProxies.targetOf(entry.definition);
    return target == null ? entry : entry(target);
  }
}
