package dev.beanpole.xml.internal.namespace;

import dev.beanpole.annotation.internal.Components;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.read.ValueParser;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads an element of the {@code context} namespace. */
record ContextElements(Node node, Section section, AllNamespaces namespaces) {
  private static final List<String> NAMES =
      List.of("property-placeholder", "property-override", "annotation-config", "component-scan");
  static final List<String> REFUSED =
      List.of("load-time-weaver", "spring-configured", "mbean-export", "mbean-server");
  private static final List<String> OVERRIDE =
      List.of(
          "location",
          "properties-ref",
          "file-encoding",
          "order",
          "ignore-resource-not-found",
          "ignore-unresolvable",
          "local-override");
  private static final List<String> PLACEHOLDER =
      List.of("system-properties-mode", "value-separator", "trim-values", "null-value");

  void register() {
    switch (node.name) {
      case "property-placeholder" -> placeholder();
      case "component-scan" -> scan();
      case "annotation-config" -> {
        section.checks().leaf(node, List.of());
        Components.registerProcessors(section.registry(), node.location);
      }
      case "property-override" -> {
        section.checks().leaf(node, OVERRIDE);
        register(
            configurer(Stock.CONFIG + "PropertyOverrideConfigurer")
                .copy("ignore-unresolvable", "ignoreInvalidKeys"));
      }
      default -> {
        Namespaces other =
            REFUSED.contains(node.name) ? namespaces.fromExtension(node.namespace) : null;
        if (other != null) other.topLevel(node, section);
        else if (REFUSED.contains(node.name))
          section.error("unsupported", node.tag() + " is not supported", node.location);
        else
          section.error(
              "unknown-element",
              "the context namespace has no " + node.tag(),
              node.location,
              Spelling.suggest(node.name, NAMES));
      }
    }
  }

  /** A scan that needs more than ours has is left to an extension, if there is one. */
  private void scan() {
    int known = section.checks().count();
    new ScanElement(node, section).register();
    Namespaces other =
        section.checks().onlyUnsupportedSince(known)
            ? namespaces.fromExtension(node.namespace)
            : null;
    if (other == null) return;
    section.checks().forgetSince(known);
    if (section.load().options.runsCode()) other.topLevel(node, section);
    else section.checks().skipped.add(node);
  }

  private void placeholder() {
    List<String> allowed = new ArrayList<>(OVERRIDE);
    allowed.addAll(PLACEHOLDER);
    section.checks().leaf(node, allowed);
    String mode =
        section
            .checks()
            .choice(
                node,
                "system-properties-mode",
                List.of("ENVIRONMENT", "NEVER", "FALLBACK", "OVERRIDE"));
    boolean classic = mode != null && !mode.equals("ENVIRONMENT");
    Stock stock =
        configurer(
            classic
                ? Stock.CONFIG + "PropertyPlaceholderConfigurer"
                : "org.springframework.context.support.PropertySourcesPlaceholderConfigurer");
    stock.set("systemPropertiesModeName", classic ? "SYSTEM_PROPERTIES_MODE_" + mode : null);
    stock
        .copy("ignore-unresolvable", "ignoreUnresolvablePlaceholders")
        .copy("trim-values", "trimValues");
    register(
        stock
            .set("valueSeparator", node.raw("value-separator"))
            .set("nullValue", node.raw("null-value")));
  }

  private Stock configurer(String className) {
    Stock stock = new Stock(className, node, section).copyFileOptions().copy("order", "order");
    String properties = node.get("properties-ref");
    return properties == null
        ? stock
        : stock.set(
            "properties",
            new ValueParser(section, stock.definition).reference(properties, false, node.location));
  }

  private void register(Stock stock) {
    stock.definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    section.register(
        new BeanDefinitionHolder(
            stock.definition, section.generateName(stock.definition, false, node)),
        node);
  }
}
