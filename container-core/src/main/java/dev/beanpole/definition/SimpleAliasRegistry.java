package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.support.Strings;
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
        if (hasAlias(/* name= */ alias, /* alias= */ name))
          throw new IllegalStateException(
              "'" + alias + "' and '" + name + "' would be aliases of each other");
        names.put(alias, name);
        if (!aliases.containsKey(name)) aliases.put(name, new LinkedHashSet<>(2));
        requireNonNull(aliases.get(name)).add(alias);
      } else {
        names.remove(alias);
      }
      if (previous != null) unlink(previous, alias);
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
    String canonical = name;
    for (String step = names.get(name); step != null; step = names.get(step)) canonical = step;
    return canonical;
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
    }
  }
}
