package dev.beanpole.internal.xml.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.GenericBeanDefinition;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.model.Extras;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Strings;
import dev.beanpole.internal.xml.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a {@code <bean>} element. It reports faults and carries on, to find the rest too. */
public final class BeanParser {
  private static final String P = "http://www.springframework.org/schema/p";
  private static final String C = "http://www.springframework.org/schema/c";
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
  private static final List<String> CHILDREN =
      List.of(
          "property",
          "constructor-arg",
          "description",
          "meta",
          "qualifier",
          "lookup-method",
          "replaced-method");
  private static final List<String> PROPERTY = List.of("name", "value", "ref");
  private static final List<String> ARGUMENT = List.of("value", "ref", "index", "type", "name");
  private static final List<String> KEY_VALUE = List.of("key", "value");

  private final Section section;
  private final Checks checks;
  private final Node node;
  private final GenericBeanDefinition bean = new GenericBeanDefinition();
  private @Nullable Set<String> propertyNames;

  public BeanParser(Section section, Node node) {
    this.section = section;
    this.checks = section.checks();
    this.node = node;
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
    readAttributes(name, outer);
    List<Node> foreign = List.of();
    for (Node child : node.children()) {
      if (child.isCore()) {
        readChild(child);
      } else {
        foreign = new ArrayList<>(foreign);
        foreign.add(child);
      }
    }
    if (name == null) {
      name = section.generateName(bean, outer != null, node);
      String className = bean.getBeanClassName();
      // The first unnamed bean of a class also answers to the class name.
      if (outer == null && className != null && !section.registry().isBeanNameInUse(className))
        aliases = List.of(className);
    }
    BeanDefinitionHolder holder =
        readPrefixed(new BeanDefinitionHolder(bean, name, Strings.array(aliases)), outer);
    for (Node child : foreign)
      holder = section.namespaces().decorate(child, null, holder, outer, section);
    return holder;
  }

  private void readAttributes(@Nullable String name, @Nullable BeanDefinition outer) {
    Defaults defaults = section.defaults();
    section.describe(bean, node);
    section.setClass(bean, node.get("class"), node);
    bean.setParentName(node.get("parent"));
    bean.setFactoryBeanName(node.get("factory-bean"));
    bean.setFactoryMethodName(node.get("factory-method"));
    bean.setScope(scope(outer));
    bean.setAbstract(checks.flag(node, "abstract", false));
    bean.setLazyInit(checks.flag(node, "lazy-init", defaults.lazy()));
    bean.setPrimary(checks.flag(node, "primary", false));
    bean.setAutowireCandidate(checks.flag(node, "autowire-candidate", defaults.isCandidate(name)));
    bean.setAutowireMode(defaults.autowire(node, "autowire", checks));
    bean.setDependencyCheck(defaults.dependencyCheck(node, "dependency-check", checks));
    String dependsOn = node.raw("depends-on");
    if (dependsOn != null) bean.setDependsOn(Strings.array(Strings.tokens(dependsOn, ",; \t\n")));
    String init = node.stripped("init-method");
    bean.setInitMethodName(init != null ? init : defaults.initMethod());
    bean.setEnforceInitMethod(init != null || defaults.initMethod() == null);
    String destroy = node.stripped("destroy-method");
    bean.setDestroyMethodName(destroy != null ? destroy : defaults.destroyMethod());
    bean.setEnforceDestroyMethod(destroy != null || defaults.destroyMethod() == null);
  }

  private @Nullable String scope(@Nullable BeanDefinition outer) {
    String scope = node.stripped("scope");
    if (node.raw("singleton") == null)
      return scope != null ? scope : outer != null ? outer.getScope() : "";
    if (scope != null)
      checks.error("conflict", "<bean> cannot have both 'singleton' and 'scope'", node.location);
    String meant =
        checks.flag(node, "singleton", true)
            ? BeanDefinition.SCOPE_SINGLETON
            : BeanDefinition.SCOPE_PROTOTYPE;
    checks.legacy(node, "singleton", "write scope=\"" + meant + "\"");
    return meant;
  }

  private void readChild(Node child) {
    switch (child.name) {
      case "property" -> readProperty(child);
      case "constructor-arg" -> readArgument(child);
      case "description" -> bean.setDescription(checks.text(child, List.of()));
      case "meta" -> {
        checks.leaf(child, KEY_VALUE);
        String key = checks.required(child, "key");
        if (key != null) bean.setAttribute(key, Objects.requireNonNullElse(child.raw("value"), ""));
      }
      case "qualifier" -> readQualifier(child);
      case "lookup-method" -> {
        checks.leaf(child, List.of("name", "bean"));
        String method = checks.required(child, "name");
        if (method != null)
          Extras.of(bean)
              .add(
                  new Extras.Lookup(
                      method, Objects.requireNonNullElse(child.get("bean"), ""), child.location));
      }
      case "replaced-method" -> readReplacement(child);
      default -> checks.misplaced(child, node, CHILDREN);
    }
  }

  private void readProperty(Node property) {
    checks.element(property, PROPERTY);
    String name = checks.required(property, "name");
    Object value = new ValueParser(section, bean).single(property, "value", "ref", null);
    if (name != null) addProperty(name, value, property.location);
  }

  private void addProperty(String name, @Nullable Object value, SourceLocation at) {
    List<PropertyValue> properties = bean.getPropertyValues().getPropertyValueList();
    // A search of the list is quickest for the usual handful.
    if (propertyNames == null && properties.size() == 16) {
      propertyNames = new HashSet<>();
      for (PropertyValue property : properties) propertyNames.add(property.getName());
    }
    PropertyValue first =
        propertyNames != null && propertyNames.add(name)
            ? null
            : bean.getPropertyValues().getPropertyValue(name);
    if (first != null) {
      checks.error(
          "duplicate",
          "property '" + name + "' is set twice",
          at,
          List.of("first at " + Problems.place(first.getSource())));
      return;
    }
    PropertyValue property = new PropertyValue(name, value);
    property.setSource(at);
    properties.add(property);
  }

  private void readArgument(Node argument) {
    checks.element(argument, ARGUMENT);
    Object value = new ValueParser(section, bean).single(argument, "value", "ref", null);
    addArgument(
        argument.get("index"),
        new ConstructorArgumentValues.ValueHolder(
            value, argument.get("type"), argument.get("name")),
        argument.location);
  }

  private void addArgument(
      @Nullable String index, ConstructorArgumentValues.ValueHolder holder, SourceLocation at) {
    ConstructorArgumentValues arguments = bean.getConstructorArgumentValues();
    holder.setSource(at);
    if (index == null) {
      for (int i = 0;
          holder.getName() != null && i < arguments.getGenericArgumentValues().size();
          i++) {
        if (holder.getName().equals(arguments.getGenericArgumentValues().get(i).getName())) {
          checks.warn(
              "duplicate",
              "the argument '" + holder.getName() + "' is given twice, and the last counts",
              at,
              "remove one");
          arguments.getGenericArgumentValues().get(i).setValue(null);
        }
      }
      arguments.addGenericArgumentValue(holder);
      return;
    }
    int position = -1;
    try {
      position = Integer.parseInt(index);
    } catch (NumberFormatException e) {
      // Reported below, like a negative index.
    }
    if (position < 0)
      checks.error(
          "bad-value",
          "an argument's index must be a number from 0 up, not '" + Strings.abbreviate(index) + "'",
          at);
    else if (arguments.hasIndexedArgumentValue(position))
      checks.error("duplicate", "argument " + position + " is given twice", at);
    else arguments.addIndexedArgumentValue(position, holder);
  }

  private void readQualifier(Node qualifier) {
    checks.element(qualifier, List.of("type", "value"));
    Map<String, String> attributes = new LinkedHashMap<>();
    String value = qualifier.get("value");
    if (value != null) attributes.put("value", value);
    for (Node child : qualifier.children()) {
      if (!child.is("attribute")) {
        checks.misplaced(child, qualifier, List.of("attribute"));
        continue;
      }
      checks.leaf(child, KEY_VALUE);
      String key = checks.required(child, "key");
      String given = checks.required(child, "value");
      if (key != null && given != null) attributes.put(key, given);
    }
    Extras.of(bean)
        .add(
            new Extras.Qualifier(
                Objects.requireNonNullElse(qualifier.get("type"), Extras.Qualifier.STANDARD),
                attributes));
  }

  private void readReplacement(Node replaced) {
    checks.element(replaced, List.of("name", "replacer"));
    List<String> types = new ArrayList<>();
    for (Node child : replaced.children()) {
      if (child.is("arg-type")) {
        String text = checks.text(child, List.of("match")).strip();
        types.add(Objects.requireNonNullElse(child.get("match"), text));
      } else {
        checks.misplaced(child, replaced, List.of("arg-type"));
      }
    }
    types.removeIf(String::isEmpty);
    String method = checks.required(replaced, "name");
    String replacer = checks.required(replaced, "replacer");
    if (method != null && replacer != null)
      Extras.of(bean).add(new Extras.Replacement(method, replacer, types, replaced.location));
  }

  /**
   * Spring takes these after the elements and in alphabetical order, and setters may rely on it.
   */
  private BeanDefinitionHolder readPrefixed(
      BeanDefinitionHolder plain, @Nullable BeanDefinition outer) {
    SortedMap<String, Node.Attribute> prefixed = null;
    for (Node.Attribute attribute : node.attributes) {
      if (attribute.namespace().isEmpty() || Checks.isNeutral(attribute)) continue;
      if (prefixed == null) prefixed = new TreeMap<>();
      prefixed.put(attribute.written(), attribute);
    }
    if (prefixed == null) return plain;
    BeanDefinitionHolder holder = plain;
    for (Node.Attribute attribute : prefixed.values()) {
      if (attribute.namespace().equals(P) || attribute.namespace().equals(C))
        readShortcut(attribute);
      else holder = section.namespaces().decorate(node, attribute, holder, outer, section);
    }
    return holder;
  }

  private void readShortcut(Node.Attribute attribute) {
    SourceLocation at = node.locate(attribute.written());
    boolean isReference = attribute.name().endsWith("-ref");
    String name =
        camelCase(
            isReference
                ? attribute.name().substring(0, attribute.name().length() - "-ref".length())
                : attribute.name());
    Object value =
        isReference
            ? new ValueParser(section, bean).reference(attribute.value(), false, at)
            : attribute.value();
    if (attribute.namespace().equals(P)) {
      addProperty(name, value, at);
    } else if (name.startsWith("_")) {
      addArgument(name.substring(1), new ConstructorArgumentValues.ValueHolder(value), at);
    } else {
      for (ConstructorArgumentValues.ValueHolder other :
          bean.getConstructorArgumentValues().getGenericArgumentValues()) {
        if (name.equals(other.getName()))
          checks.error("duplicate", "the argument '" + name + "' is given twice", at);
      }
      addArgument(null, new ConstructorArgumentValues.ValueHolder(value, null, name), at);
    }
  }

  private static String camelCase(String dashed) {
    if (dashed.indexOf('-') < 0) return dashed;
    StringBuilder name = new StringBuilder();
    for (String word : Strings.tokens(dashed, "-"))
      name.append(name.isEmpty() ? word : Strings.capitalize(word));
    return name.toString();
  }
}
