package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.BeanDefinitionOverrideException;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.io.Resource;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code <beans>} element: its defaults, and the names that it has used. */
public final class Section {
  public final Node node;
  private final Node root;
  private final Load load;
  private final Resource resource;
  private final String description;
  private final Defaults defaults;
  private final Map<String, SourceLocation> names = new HashMap<>();

  Section(Load load, Resource resource, Node root, Node node, Defaults defaults) {
    this.root = root;
    this.load = load;
    this.resource = resource;
    this.description = resource.getDescription();
    this.node = node;
    this.defaults = defaults;
  }

  public Load load() {
    return load;
  }

  public Resource resource() {
    return resource;
  }

  public Defaults defaults() {
    return defaults;
  }

  public Checks checks() {
    return load.checks;
  }

  public void error(String code, String message, @Nullable Object source, List<String> notes) {
    load.checks.error(code, message, source, notes);
  }

  public void error(String code, String message, @Nullable Object source) {
    load.checks.error(code, message, source);
  }

  public StagedRegistry registry() {
    return load.registry;
  }

  /** Returns the address that the element, this section or the root gives a namespace's schema. */
  public @Nullable String schemaAddress(Node element) {
    for (Node declaring : List.of(element, node, root)) {
      for (Node.Attribute attribute : declaring.attributes()) {
        List<String> pairs =
            attribute.name().equals("schemaLocation")
                ? Strings.tokens(attribute.value(), " \t\n")
                : List.of();
        int at = pairs.indexOf(element.namespace);
        if (at >= 0 && at + 1 < pairs.size()) return pairs.get(at + 1);
      }
    }
    return null;
  }

  /** Records where a definition comes from. */
  public void describe(AbstractBeanDefinition definition, Node from) {
    definition.setSource(from.location);
    definition.setResourceDescription(description);
  }

  void setClass(AbstractBeanDefinition definition, @Nullable String className, Node from) {
    definition.setBeanClassName(className);
    ClassLoader loader = load.options.beanClassLoader();
    if (loader != null && className != null) loadClass(definition, className, loader, from);
  }

  private void loadClass(
      AbstractBeanDefinition definition, String className, ClassLoader loader, Node from) {
    if (SpringNames.ours(className) != null || className.startsWith("dev.beanpole.internal."))
      return;
    try {
      definition.setBeanClass(Classes.forName(className, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      error(
          "unknown-class",
          "the class '" + className + "' cannot be loaded by the reader's class loader",
          from.location);
    }
  }

  /** Within one element a name may be used once. Across them, the later use overrides. */
  void claim(String name, List<String> aliases, Node bean) {
    for (int i = -1; i < aliases.size(); i++) {
      String used = i < 0 ? name : aliases.get(i);
      SourceLocation first = names.putIfAbsent(used, bean.location);
      if (first != null && first != bean.location) reportRepeat(used, first, bean);
    }
  }

  private void reportRepeat(String name, SourceLocation first, Node bean) {
    error(
        "duplicate",
        "the name '" + name + "' is used twice in one <beans> element",
        bean.location,
        List.of("first at " + Problems.place(first)));
  }

  /** Names a bean after its class, parent or factory bean. */
  public String generateName(BeanDefinition definition, boolean inner, Node from) {
    String stem =
        DefinitionMetadata.nameStem(
            definition.getBeanClassName(),
            definition.getParentName(),
            definition.getFactoryBeanName());
    if (stem == null) {
      if (!checks().isMisspelt(from, "class") && !checks().isMisspelt(from, "id"))
        error(
            "missing-attribute",
            from.tag() + " needs a 'class', a 'parent' or a 'factory-bean'",
            from.location);
      stem = "bean";
    }
    return inner
        ? stem + "#" + Integer.toHexString(System.identityHashCode(definition))
        : registry().numbered(stem);
  }

  /** Registers a bean and its aliases, or reports why that is not possible. */
  public void register(BeanDefinitionHolder holder, Node from) {
    try {
      registry().registerBeanDefinition(holder.getBeanName(), holder.getBeanDefinition());
    } catch (BeanDefinitionOverrideException e) {
      load.overrideRefused(e);
    }
    String[] aliases = holder.getAliases();
    for (int i = 0; aliases != null && i < aliases.length; i++)
      alias(holder.getBeanName(), aliases[i], from);
  }

  void alias(String name, String alias, Node from) {
    try {
      registry().registerAlias(name, alias);
    } catch (IllegalStateException e) {
      error("bad-alias", String.valueOf(e.getMessage()), from.location);
    }
  }
}
