package dev.beanpole.xml.internal.read;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.error.BeanDefinitionOverrideException;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A registry as it would be after a load. The real one changes only in {@link #commit}. */
public final class StagedRegistry implements BeanDefinitionRegistry {
  private enum Action {
    DEFINE,
    REMOVE,
    ALIAS,
    UNALIAS
  }

  /** The value is a definition, or for an alias the name that it stands for. */
  private record Change(Action action, String name, @Nullable Object value) {}

  private final BeanDefinitionRegistry target;
  private final Checks checks;
  private final List<Change> changes = new ArrayList<>();
  // In both maps, null stands for a removal.
  private final Map<String, @Nullable BeanDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, @Nullable String> aliases = new HashMap<>();
  private final Set<String> aliased = new HashSet<>();
  private final Map<String, Integer> nextNumbers = new HashMap<>();
  private final @Nullable Container container;
  private boolean exposed;

  /** Whether the file that is being read has been read before in this load. */
  boolean repeating;

  /** With an container, definitions go straight to it, which spares it from watching them. */
  StagedRegistry(BeanDefinitionRegistry target, @Nullable Container container, Checks checks) {
    this.target = target;
    this.container = container;
    this.checks = checks;
  }

  /** Notes that somebody else's code has seen the definitions, and may change them later. */
  public void markExposed() {
    exposed = true;
  }

  /** Returns the first free name of the form {@code stem#0}. */
  public String numbered(String stem) {
    int number = nextNumbers.getOrDefault(stem, 0);
    while (containsBeanDefinition(stem + "#" + number)) number++;
    nextNumbers.put(stem, number);
    return stem + "#" + number;
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    if (containsBeanDefinition(name) || isAlias(name)) {
      boolean overridable = isBeanDefinitionOverridable(name);
      if (!overridable && repeating && definitions.get(name) != null) return;
      override(name, definition, overridable);
    }
    definitions.put(name, definition);
    changes.add(new Change(Action.DEFINE, name, definition));
  }

  private void override(String name, BeanDefinition definition, boolean overridable) {
    Object first = containsBeanDefinition(name) ? sourceOf(name) : null;
    if (!overridable)
      throw new BeanDefinitionOverrideException(
          name, List.of(Problems.overridden(name, definition.getSource(), first)));
    // The same file imported twice overrides nothing.
    if (first != null && !first.equals(definition.getSource()))
      checks.warn(
          "overridden-bean",
          "bean '" + name + "' overrides an earlier definition",
          definition.getSource(),
          "first defined at " + Problems.place(first));
    if (isAlias(name)) removeAlias(name);
  }

  private @Nullable Object sourceOf(String name) {
    Entry entry =
        container == null || definitions.containsKey(name)
            ? null
            : container.definitions().entry(name);
    return (entry != null ? entry.definition : getBeanDefinition(name)).getSource();
  }

  @Override
  public void removeBeanDefinition(String name) {
    if (!containsBeanDefinition(name)) throw new NoSuchBeanDefinitionException(name);
    definitions.put(name, null);
    changes.add(new Change(Action.REMOVE, name, null));
  }

  @Override
  public BeanDefinition getBeanDefinition(String name) {
    if (!definitions.containsKey(name)) return target.getBeanDefinition(name);
    BeanDefinition definition = definitions.get(name);
    if (definition == null) throw new NoSuchBeanDefinitionException(name);
    return definition;
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    return definitions.containsKey(name)
        ? definitions.get(name) != null
        : target.containsBeanDefinition(name);
  }

  @Override
  public String[] getBeanDefinitionNames() {
    Set<String> names = new LinkedHashSet<>(List.of(target.getBeanDefinitionNames()));
    names.addAll(definitions.keySet());
    names.removeIf(name -> !containsBeanDefinition(name));
    return Strings.array(names);
  }

  @Override
  public int getBeanDefinitionCount() {
    return getBeanDefinitionNames().length;
  }

  @Override
  public boolean isBeanNameInUse(String name) {
    return isAlias(name)
        || containsBeanDefinition(name)
        || (!definitions.containsKey(name)
            && !aliases.containsKey(name)
            && target.isBeanNameInUse(name));
  }

  @Override
  public boolean isBeanDefinitionOverridable(String name) {
    return target.isBeanDefinitionOverridable(name);
  }

  @Override
  public void registerAlias(String name, String alias) {
    if (name.isBlank() || alias.isBlank())
      throw new IllegalArgumentException("a name or alias must not be empty");
    if (name.equals(alias)) {
      if (isAlias(alias)) removeAlias(alias);
      return;
    }
    if (name.equals(standsFor(alias))) return;
    if (!isBeanDefinitionOverridable(alias) && (isAlias(alias) || containsBeanDefinition(alias)))
      throw new IllegalStateException(
          "the name '" + alias + "' is taken, and overriding is switched off");
    // Only a name that some alias leads to can close a circle.
    boolean reachable = aliased.contains(alias) || target.getAliases(alias).length > 0;
    for (String step = name; reachable && step != null; step = standsFor(step)) {
      if (step.equals(alias))
        throw new IllegalStateException(
            "'" + alias + "' and '" + name + "' would be aliases of each other");
    }
    aliases.put(alias, name);
    aliased.add(name);
    changes.add(new Change(Action.ALIAS, alias, name));
  }

  /** Returns the name that an alias leads to next, or null if it is no alias. */
  private @Nullable String standsFor(String alias) {
    if (aliases.containsKey(alias) || !target.isAlias(alias)) return aliases.get(alias);
    return container == null ? null : nextInChain(alias, container.definitions());
  }

  /**
   * The registry tells only where an alias ends, so the step is the nearest name that leads there.
   */
  private static String nextInChain(String alias, Definitions existing) {
    String nearest = existing.canonical(alias);
    for (String other : existing.aliasesOf(nearest)) {
      if (existing.leadsTo(alias, other)) nearest = other;
    }
    return nearest;
  }

  @Override
  public void removeAlias(String alias) {
    if (!isAlias(alias)) throw new IllegalStateException("there is no alias '" + alias + "'");
    aliases.put(alias, null);
    changes.add(new Change(Action.UNALIAS, alias, null));
  }

  @Override
  public boolean isAlias(String name) {
    return aliases.containsKey(name) ? aliases.get(name) != null : target.isAlias(name);
  }

  @Override
  public String[] getAliases(String name) {
    Set<String> found = new LinkedHashSet<>(List.of(target.getAliases(name)));
    found.removeAll(aliases.keySet());
    for (String alias : aliases.keySet()) {
      for (String step = standsFor(alias); step != null; step = standsFor(step)) {
        if (step.equals(name)) found.add(alias);
      }
    }
    return Strings.array(found);
  }

  void commit() {
    for (Change change : changes) {
      if (change.action == Action.ALIAS)
        target.registerAlias((String) requireNonNull(change.value), change.name);
      else if (change.action == Action.UNALIAS) target.removeAlias(change.name);
      else if (change.action == Action.REMOVE) target.removeBeanDefinition(change.name);
      else if (container != null && !exposed)
        container
            .registrar()
            .register(change.name, (AbstractBeanDefinition) requireNonNull(change.value), false);
      else
        target.registerBeanDefinition(change.name, (BeanDefinition) requireNonNull(change.value));
    }
  }
}
