package dev.beanpole.xml.internal.namespace;

import dev.beanpole.annotation.internal.Components;
import dev.beanpole.annotation.internal.Scan;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.xml.internal.read.Checks;
import dev.beanpole.xml.internal.read.Defaults;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import java.util.Objects;

/** Reads {@code <context:component-scan>} and runs the scan. */
record ScanElement(Node node, Section section) {
  private static final List<String> ATTRIBUTES =
      List.of(
          "base-package",
          "resource-pattern",
          "use-default-filters",
          "annotation-config",
          "name-generator",
          "scope-resolver",
          "scoped-proxy");
  private static final List<String> FILTERS = List.of("include-filter", "exclude-filter");
  private static final String QUALIFIED_NAMES =
      "org.springframework.context.annotation.FullyQualifiedAnnotationBeanNameGenerator";

  void register() {
    Checks checks = section.checks();
    int known = checks.count();
    checks.element(node, ATTRIBUTES);
    Options options = section.load().options;
    Scan scan = new Scan(section.registry(), options.resourceLoader(), options.environment());
    scan.defaultFilters = checks.flag(node, "use-default-filters", true);
    scan.pattern = Objects.requireNonNullElse(node.get("resource-pattern"), scan.pattern);
    scan.qualifiedNames = QUALIFIED_NAMES.equals(node.get("name-generator"));
    scan.defaults = this::applyDefaults;
    refuseUnless(scan.qualifiedNames, "name-generator");
    refuseUnless(false, "scope-resolver");
    String proxies =
        checks.choice(node, "scoped-proxy", List.of("no", "interfaces", "targetClass"));
    if (proxies != null && !proxies.equals("no"))
      scan.proxiesOfClass = proxies.equals("targetClass");
    for (Node filter : node.children()) readFilter(filter, scan);
    String packages = checks.required(node, "base-package");
    try {
      if (!options.classes()) checks.skipped.add(node);
      else if (packages != null && checks.count() == known) {
        scan.run(List.of(packages));
        if (scan.filesRead() == 0)
          checks.warn(
              "empty-scan",
              "the scan finds no class at all",
              node.locate("base-package"),
              "is the package on the class path?");
      }
    } catch (Fault e) {
      for (Problem problem : e.problems())
        checks.error(problem.code(), problem.message(), node.location, problem.notes());
    }
    if (checks.flag(node, "annotation-config", true))
      Components.registerProcessors(section.registry(), node.location);
  }

  private void refuseUnless(boolean supported, String attribute) {
    if (!supported && node.get(attribute) != null)
      section.error(
          "unsupported",
          attribute + "=\"" + node.get(attribute) + "\" is not supported",
          node.locate(attribute));
  }

  private void readFilter(Node filter, Scan scan) {
    Checks checks = section.checks();
    if (!filter.namespace.equals(node.namespace) || !FILTERS.contains(filter.name)) {
      checks.misplaced(filter, node, FILTERS);
      return;
    }
    checks.leaf(filter, List.of("type", "expression"));
    String type =
        checks.required(filter, "type") == null
            ? null
            : checks.choice(
                filter, "type", List.of("annotation", "assignable", "regex", "aspectj", "custom"));
    String expression = checks.required(filter, "expression");
    if (type == null || expression == null) return;
    if (type.equals("aspectj") || type.equals("custom"))
      checks.error(
          "unsupported",
          "a filter of type " + type + " is not supported",
          filter.location,
          List.of("use annotation, assignable or regex"));
    else
      (filter.name.equals("include-filter") ? scan.includes : scan.excludes)
          .add(
              new Scan.Filter(
                  type, section.load().options.environment().resolvePlaceholders(expression)));
  }

  private void applyDefaults(String name, AbstractBeanDefinition definition) {
    Defaults defaults = section.defaults();
    section.describe(definition, node);
    definition.setLazyInit(defaults.lazy());
    definition.setAutowireMode(defaults.autowire());
    definition.setAutowireCandidate(defaults.isCandidate(name));
    definition.setInitMethodName(defaults.initMethod());
    definition.setEnforceInitMethod(false);
    definition.setDestroyMethodName(defaults.destroyMethod());
    definition.setEnforceDestroyMethod(false);
  }
}
