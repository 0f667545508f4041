package dev.beanpole.internal.registry;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.Problem;
import dev.beanpole.internal.config.Parent;
import dev.beanpole.internal.config.Settings;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a child definition over its ancestors. */
record Ancestry(Settings settings, Definitions definitions) {
  AbstractBeanDefinition merge(@Nullable String name, AbstractBeanDefinition definition) {
    Deque<AbstractBeanDefinition> line = new ArrayDeque<>(List.of(definition));
    Set<String> seen = new LinkedHashSet<>();
    String current = name;
    while (line.element().getParentName() != null) {
      if (current != null && !seen.add(current))
        throw fault(
            "parent-cycle",
            "the parents form a cycle: " + String.join(" -> ", seen) + " -> " + current,
            definition,
            List.of());
      Entry parent = definitions.parentOf(current, line.element());
      line.push(parent != null ? parent.definition : inherited(current, line.element()));
      current = parent == null ? null : parent.name;
    }
    RootBeanDefinition merged = new RootBeanDefinition();
    for (AbstractBeanDefinition level : line) {
      try {
        merged.overrideFrom(level);
      } catch (IllegalArgumentException e) {
        throw fault("bad-merge", subject(name) + ": " + e.getMessage(), level, List.of());
      }
    }
    return merged;
  }

  private AbstractBeanDefinition inherited(@Nullable String name, AbstractBeanDefinition child) {
    String wanted = requireNonNull(child.getParentName());
    Parent above = settings.parent;
    AbstractBeanDefinition found =
        above == null ? null : above.definition(definitions.canonical(wanted));
    if (found != null) return found;
    Problem problem =
        Problems.error(
            "unknown-parent",
            "the parent "
                + settings.origins.show(wanted)
                + " of "
                + subject(name)
                + " is not defined",
            child.getSource(),
            Spelling.suggest(wanted, definitions.names()));
    throw new Fault(
        Fault.Kind.DEFINITION,
        problem,
        settings.origins.isExternal(wanted) ? null : new NoSuchBeanDefinitionException(wanted));
  }

  private static String subject(@Nullable String name) {
    return name == null ? "an inner bean" : "bean '" + name + "'";
  }

  private static Fault fault(String code, String message, BeanDefinition at, List<String> notes) {
    return new Fault(
        Fault.Kind.DEFINITION, Problems.error(code, message, at.getSource(), notes), null);
  }
}
