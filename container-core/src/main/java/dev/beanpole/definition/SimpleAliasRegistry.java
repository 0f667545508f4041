package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A thread-safe registry of aliases that stands alone. */
public class SimpleAliasRegistry implements AliasRegistry {
  // Read without a lock; written, like the other map, under the lock of this map.
  private final ConcurrentHashMap<String, String> names = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> aliases = new LinkedHashMap<>();

  // Where long chains end. It is replaced after each change, so a slow reader can only fill an old
  // one.
  private volatile Map<String, String> ends = new ConcurrentHashMap<>(0);

  public SimpleAliasRegistry() {}

  @Override
  public void registerAlias(String name, String alias) {
    if (name.isBlank() || alias.isBlank())
      throw new IllegalArgumentException("a name or alias must not be empty");
    synchronized (names) {
      String previous = names.get(alias);
      if (name.equals(previous)) return;
      if (!name.equals(alias)) {
        if (previous != null && !allowAliasOverriding())
          throw new IllegalStateException(
              "the alias '" + alias + "' already stands for '" + previous + "'");
        if (aliases.containsKey(alias) && hasAlias(/* name= */ alias, /* alias= */ name))
          throw new IllegalStateException(
              "'" + alias + "' and '" + name + "' would be aliases of each other");
        names.put(alias, name);
        if (!aliases.containsKey(name)) aliases.put(name, new LinkedHashSet<>(2));
        requireNonNull(aliases.get(name)).add(alias);
      } else {
        names.remove(alias);
      }
      if (previous != null) unlink(previous, alias);
      ends = new ConcurrentHashMap<>(0);
    }
  }

  /** Tells whether an alias may be pointed at another name. */
  protected boolean allowAliasOverriding() {
    return true;
  }

  /** Tells whether the alias leads to the name, directly or through others. */
  public boolean hasAlias(String name, String alias) {
    for (String step = names.get(alias); step != null; step = names.get(step)) {
      if (step.equals(name)) return true;
    }
    return false;
  }

  @Override
  public void removeAlias(String alias) {
    synchronized (names) {
      String name = names.remove(alias);
      if (name == null) throw new IllegalStateException("there is no alias '" + alias + "'");
      unlink(name, alias);
      ends = new ConcurrentHashMap<>(0);
    }
  }

  private void unlink(String name, String alias) {
    Set<String> direct = requireNonNull(aliases.get(name));
    direct.remove(alias);
    if (direct.isEmpty()) aliases.remove(name);
  }

  @Override
  public boolean isAlias(String name) {
    return names.containsKey(name);
  }

  @Override
  public String[] getAliases(String name) {
    synchronized (names) {
      List<String> found = new ArrayList<>(aliases.getOrDefault(name, Set.of()));
      for (int i = 0; i < found.size(); i++)
        found.addAll(aliases.getOrDefault(found.get(i), Set.of()));
      return Strings.array(found);
    }
  }

  /** Follows aliases to the name that is not one. */
  public String canonicalName(String name) {
    String target = names.get(name);
    return target == null ? name : names.containsKey(target) ? endOfChain(name) : target;
  }

  private String endOfChain(String alias) {
    Map<String, String> known = ends;
    List<String> passed = new ArrayList<>();
    String end = alias;
    for (String next; (next = known.getOrDefault(end, names.get(end))) != null; end = next)
      passed.add(end);
    for (String step : passed) known.put(step, end);
    return end;
  }

  /** Rewrites every alias and its target. Nothing changes if the results contradict each other. */
  public void resolveAliases(StringValueResolver resolver) {
    synchronized (names) {
      SimpleAliasRegistry resolved = new SimpleAliasRegistry();
      for (Map.Entry<String, Set<String>> entry : aliases.entrySet()) {
        String name = resolver.resolveStringValue(entry.getKey());
        for (String written : entry.getValue()) {
          String alias = resolver.resolveStringValue(written);
          if (name == null || alias == null || name.equals(alias)) continue;
          if (!resolved.names.getOrDefault(alias, name).equals(name))
            throw new IllegalStateException(
                "the alias '" + written + "' resolves to one that stands for another bean");
          resolved.registerAlias(name, alias);
        }
      }
      if (resolved.names.equals(names)) return;
      names.clear();
      names.putAll(resolved.names);
      aliases.clear();
      aliases.putAll(resolved.aliases);
      ends = new ConcurrentHashMap<>(0);
    }
  }
}
