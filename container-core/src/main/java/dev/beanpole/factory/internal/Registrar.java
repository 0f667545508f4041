package dev.beanpole.factory.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.SimpleAliasRegistry;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.env.internal.Origin;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.store.Disposals;
import dev.beanpole.factory.internal.store.SingletonStore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds, replaces and removes definitions, and destroys the beans that this makes stale. */
public record Registrar(
    Settings settings,
    Definitions definitions,
    SimpleAliasRegistry aliases,
    TypeQueries queries,
    SingletonStore store,
    Disposals disposals) {
  /**
   * Adds or replaces a definition.
   *
   * @param exposed whether the program has the definition in hand
   */
  public void register(String name, AbstractBeanDefinition definition, boolean exposed) {
    if (aliases.isAlias(name)) aliases.removeAlias(name);
    if (SpringNames.isOursUnlessConfigured(definition.getBeanClassName())
        && definition.hasPropertyValues()) preferSprings(definition);
    Origins origins = settings.diagnostics().origins();
    for (Map.Entry<String, String> secret : DefinitionMetadata.of(definition).secretNames())
      origins.mark(
          secret.getValue(), Origin.ofKey(secret.getKey(), "the definitions", secret.getValue()));
    Entry replaced = definitions.put(name, definition, exposed);
    queries.changed(name, null);
    if (replaced != null || store.get(name) != null) reset(name);
  }

  private void preferSprings(AbstractBeanDefinition definition) {
    Class<?> springs = settings.plugins().standIn(requireNonNull(definition.getBeanClassName()));
    if (springs != null) definition.setBeanClass(springs);
  }

  /** Returns false if there is no such definition. */
  public boolean remove(String name) {
    if (definitions.remove(name) == null) return false;
    reset(name);
    return true;
  }

  private void reset(String name) {
    Set<String> seen = new HashSet<>(List.of(name));
    for (Deque<String> todo = new ArrayDeque<>(seen); !todo.isEmpty(); ) {
      String next = todo.remove();
      Entry entry = definitions.entry(next);
      if (entry != null) entry.keepSpare(null, -1);
      disposals.invalidate(next);
      queries.changed(next, null);
      for (String child : definitions.childrenOf(next)) {
        if (seen.add(child)) todo.add(child);
      }
    }
  }
}
