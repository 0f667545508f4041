package dev.beanpole.factory.internal.registry;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Parent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a child definition over its ancestors. */
record Ancestry(Settings settings, Definitions definitions) {
  /** In a longer line every so many ancestors keep their result, so that no child walks it all. */
  private static final int STRIDE = 8;

  /** What merging an ancestor gave at a revision: a definition or a fault. */
  record Merged(int revision, @Nullable AbstractBeanDefinition definition, @Nullable Fault fault) {}

  AbstractBeanDefinition merge(@Nullable String name, AbstractBeanDefinition definition) {
    int revision = settings.planRevision();
    List<Entry> ancestors = new ArrayList<>();
    AbstractBeanDefinition base;
    try {
      base = climb(name, definition, ancestors, revision);
    } catch (Fault e) {
      if (isWorthKeeping(ancestors) && settings.parent() == null) {
        for (Entry ancestor : ancestors) ancestor.merged = new Merged(revision, null, e);
      }
      throw e;
    }
    boolean keeps = isWorthKeeping(ancestors) && (base == null || settings.parent() == null);
    RootBeanDefinition merged = new RootBeanDefinition();
    if (base != null) merged.overrideFrom(base);
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      lay(ancestors.get(i).definition, merged, name);
      if (keeps && i % STRIDE == 0)
        ancestors.get(i).merged = new Merged(revision, new RootBeanDefinition(merged), null);
    }
    lay(definition, merged, name);
    return merged;
  }

  /**
   * Lists the ancestors, nearest first. Returns what lies above them and is merged already, or
   * null.
   */
  private @Nullable AbstractBeanDefinition climb(
      @Nullable String name,
      AbstractBeanDefinition definition,
      List<Entry> ancestors,
      int revision) {
    Set<String> seen = new LinkedHashSet<>();
    String current = name;
    for (AbstractBeanDefinition child = definition; child.getParentName() != null; ) {
      if (current != null && !seen.add(current)) {
        List<String> shown = new ArrayList<>(seen).subList(0, Math.min(40, seen.size()));
        throw fault(
            "parent-cycle",
            "the parents form a cycle: "
                + String.join(" -> ", shown)
                + (shown.size() < seen.size() ? " -> ... -> " : " -> ")
                + current,
            definition);
      }
      Entry parent = definitions.parentOf(current, child);
      if (parent == null) return inherited(current, child);
      Merged known = parent.merged;
      if (known != null && known.revision == revision) {
        if (known.fault != null) throw known.fault;
        return known.definition;
      }
      ancestors.add(parent);
      current = parent.name;
      child = parent.definition;
    }
    return null;
  }

  /** A definition that the program has in hand may change unannounced. */
  private static boolean isWorthKeeping(List<Entry> ancestors) {
    for (Entry ancestor : ancestors) {
      if (ancestor.exposed) return false;
    }
    return ancestors.size() > STRIDE;
  }

  private static void lay(
      AbstractBeanDefinition level, RootBeanDefinition merged, @Nullable String name) {
    try {
      merged.overrideFrom(level);
    } catch (IllegalArgumentException e) {
      throw fault("bad-merge", subject(name) + ": " + e.getMessage(), level);
    }
  }

  private AbstractBeanDefinition inherited(@Nullable String name, AbstractBeanDefinition child) {
    String wanted = requireNonNull(child.getParentName());
    Parent above = settings.parent();
    AbstractBeanDefinition found =
        above == null ? null : above.definition(definitions.canonical(wanted));
    if (found != null) return found;
    Problem problem =
        Problems.error(
            "unknown-parent",
            "the parent "
                + settings.diagnostics().origins().show(wanted)
                + " of "
                + subject(name)
                + " is not defined",
            child.getSource(),
            settings.diagnostics().suggest("parent", wanted, definitions::names));
    throw new Fault(
        Fault.Kind.DEFINITION,
        problem,
        settings.diagnostics().origins().isExternal(wanted)
            ? null
            : new NoSuchBeanDefinitionException(wanted));
  }

  private static String subject(@Nullable String name) {
    return name == null ? "an inner bean" : "bean '" + name + "'";
  }

  private static Fault fault(String code, String message, BeanDefinition at) {
    return new Fault(Fault.Kind.DEFINITION, code, message, at.getSource(), null);
  }
}
