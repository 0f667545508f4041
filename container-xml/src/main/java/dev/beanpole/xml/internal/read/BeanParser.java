package dev.beanpole.xml.internal.read;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.GenericBeanDefinition;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code <bean>} element. It reports faults and carries on, to find the rest too. */
public final class BeanParser {

  private static final List<String> ATTRIBUTES =
      List.of(
          "id",
          "class",
          "name",
          "parent",
          "scope",
          "abstract",
          "lazy-init",
          "autowire",
          "depends-on",
          "autowire-candidate",
          "primary",
          "init-method",
          "destroy-method",
          "factory-method",
          "factory-bean",
          "singleton",
          "dependency-check");

  private static final List<String> IDENTITY = List.of("id", "class", "name");
  private static final List<String> PROPERTY = List.of("name", "value", "ref");
  private static final List<String> ARGUMENT = List.of("value", "ref", "index", "type", "name");

  private static final String[] NO_ALIASES = {};

  private final Section section;
  private final Checks checks;
  private final Node node;
  private final GenericBeanDefinition bean = new GenericBeanDefinition();
  private final ValueParser values;
  private final Assignments assignments;

  public BeanParser(Section section, Node node) {
    this.section = section;
    this.checks = section.checks();
    this.node = node;
    this.values = new ValueParser(section, bean);
    this.assignments = new Assignments(checks, bean, node.children().size());
  }

  /** Returns the bean with its names, which are generated if it has none. */
  public BeanDefinitionHolder parse(@Nullable BeanDefinition outer) {
    checks.attributes(node, ATTRIBUTES, true);
    checks.noText(node);
    String listed = node.raw("name");
    List<String> aliases = listed == null ? List.of() : Strings.tokens(listed, ",; \t\n");
    String name = node.get("id");
    if (name == null && !aliases.isEmpty()) name = aliases.remove(0);
    if (outer == null && name != null) section.claim(name, aliases, node);
    applyDefaults(name, outer);
    section.setClass(bean, node.get("class"), node);
    for (int i = 0; i < node.plainCount(); i++) {
      String attribute = node.plainName(i);
      if (!IDENTITY.contains(attribute)) readOption(attribute);
    }
    boolean extended = !node.prefixed.isEmpty();
    List<Node> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).isCore()) readChild(children.get(i));
      else extended = true;
    }
    BeanDefinitionHolder holder =
        name == null
            ? unnamed(outer)
            : new BeanDefinitionHolder(
                bean, name, aliases.isEmpty() ? NO_ALIASES : Strings.array(aliases));
    return extended ? readOtherNamespaces(holder, outer) : holder;
  }

  private BeanDefinitionHolder unnamed(@Nullable BeanDefinition outer) {
    String name = section.generateName(bean, outer != null, node);
    String className = bean.getBeanClassName();
    // The first unnamed bean of a class also answers to the class name.
    boolean first =
        outer == null && className != null && !section.registry().isBeanNameInUse(className);
    return new BeanDefinitionHolder(bean, name, first ? new String[] {className} : NO_ALIASES);
  }

  private BeanDefinitionHolder readOtherNamespaces(
      BeanDefinitionHolder plain, @Nullable BeanDefinition outer) {
    BeanDefinitionHolder holder =
        new PrefixedAttributes(section, node, values, assignments).read(plain, outer);
    for (Node child : node.children()) {
      if (!child.isCore())
        holder = section.load().namespaces().decorate(child, null, holder, outer, section);
    }
    return holder;
  }

  private void applyDefaults(@Nullable String name, @Nullable BeanDefinition outer) {
    Defaults defaults = section.defaults();
    section.describe(bean, node);
    if (outer != null) bean.setScope(outer.getScope());
    bean.setLazyInit(defaults.lazy());
    bean.setAutowireCandidate(defaults.isCandidate(name));
    bean.setAutowireMode(defaults.autowire());
    bean.setDependencyCheck(defaults.dependencyCheck());
    bean.setInitMethodName(defaults.initMethod());
    bean.setEnforceInitMethod(defaults.initMethod() == null);
    bean.setDestroyMethodName(defaults.destroyMethod());
    bean.setEnforceDestroyMethod(defaults.destroyMethod() == null);
  }

  private void readOption(String name) {
    switch (name) {
      case "parent" -> bean.setParentName(node.get(name));
      case "factory-bean" -> bean.setFactoryBeanName(node.get(name));
      case "factory-method" -> bean.setFactoryMethodName(node.get(name));
      case "scope" -> bean.setScope(node.stripped(name));
      case "singleton" -> readSingleton();
      case "abstract" -> bean.setAbstract(checks.flag(node, name, false));
      case "lazy-init" -> bean.setLazyInit(checks.flag(node, name, bean.isLazyInit()));
      case "primary" -> bean.setPrimary(checks.flag(node, name, false));
      case "autowire-candidate" ->
          bean.setAutowireCandidate(checks.flag(node, name, bean.isAutowireCandidate()));
      case "autowire" -> bean.setAutowireMode(section.defaults().autowire(node, name, checks));
      case "dependency-check" ->
          bean.setDependencyCheck(section.defaults().dependencyCheck(node, name, checks));
      case "depends-on" ->
          bean.setDependsOn(
              Strings.array(Strings.tokens(requireNonNull(node.raw(name)), ",; \t\n")));
      case "init-method" -> {
        bean.setInitMethodName(node.stripped(name));
        bean.setEnforceInitMethod(true);
      }
      case "destroy-method" -> {
        bean.setDestroyMethodName(node.stripped(name));
        bean.setEnforceDestroyMethod(true);
      }
      default -> {
        // It has been reported as unknown.
      }
    }
  }

  private void readSingleton() {
    if (node.raw("scope") != null)
      checks.error("conflict", "<bean> cannot have both 'singleton' and 'scope'", node.location);
    String meant =
        checks.flag(node, "singleton", true)
            ? BeanDefinition.SCOPE_SINGLETON
            : BeanDefinition.SCOPE_PROTOTYPE;
    checks.legacy(node, "singleton", "write scope=\"" + meant + "\"");
    bean.setScope(meant);
  }

  private void readChild(Node child) {
    switch (child.name) {
      case "property" -> readProperty(child);
      case "constructor-arg" -> readArgument(child);
      case "description" -> bean.setDescription(checks.text(child, List.of()));
      default -> new ExtraElements(checks, bean).read(child, node);
    }
  }

  private void readProperty(Node property) {
    checks.element(property, PROPERTY);
    String name = checks.required(property, "name");
    Object value = values.single(property, "value", "ref", null);
    if (name != null) assignments.addProperty(name, value, property.location);
  }

  private void readArgument(Node argument) {
    checks.element(argument, ARGUMENT);
    Object value = values.single(argument, "value", "ref", null);
    assignments.addArgument(
        argument.get("index"),
        new ConstructorArgumentValues.ValueHolder(
            value, argument.get("type"), argument.get("name")),
        argument.location);
  }
}
