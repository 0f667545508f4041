package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.ManagedArray;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads the elements that stand for values. After reporting a fault, a method returns null. */
public final class ValueParser {
  private static final List<String> VALUES =
      List.of("bean", "ref", "idref", "value", "null", "list", "set", "array", "map", "props");
  private static final List<String> SEQUENCES = List.of("list", "set", "array");
  private static final List<String> COLLECTION = List.of("value-type", "merge");
  private static final List<String> TYPE = List.of("type");

  private final Section section;
  private final Checks checks;
  private final BeanDefinition owner;

  public ValueParser(Section section, BeanDefinition owner) {
    this.section = section;
    this.checks = section.checks();
    this.owner = owner;
  }

  /** Reads the one value that an element gives by a text attribute, a reference or a child. */
  @Nullable Object single(
      Node node, String textAttribute, String referenceAttribute, @Nullable String type) {
    String text = node.raw(textAttribute);
    String reference = node.raw(referenceAttribute);
    int count = (text != null ? 1 : 0) + (reference != null ? 1 : 0);
    Object value =
        text != null
            ? text(text, type, node.location)
            : reference != null ? reference(reference, false, node.location) : null;
    for (int i = 0; i < node.children().size(); i++) {
      Node child = node.children().get(i);
      if (child.is("description")
          || (child.is("meta") && node.is("property"))
          || (child.is("key") && node.is("entry"))) continue;
      value = value(child, node, type);
      count++;
    }
    if (count != 1) reportCount(node, count, textAttribute, referenceAttribute);
    return value;
  }

  private void reportCount(Node node, int count, String textAttribute, String referenceAttribute) {
    if (count == 0
        && (checks.isMisspelt(node, textAttribute)
            || checks.isMisspelt(node, referenceAttribute)
            || !node.text().isBlank())) return;
    String ways =
        node.is("key")
            ? "one element"
            : "a '" + textAttribute + "', a '" + referenceAttribute + "' or one element";
    checks.error(
        count == 0 ? "missing-value" : "conflict",
        node.tag() + (count == 0 ? " has no value" : " has more than one value"),
        node.location,
        List.of("give it " + ways));
  }

  public @Nullable Object value(Node node, Node parent, @Nullable String type) {
    if (!node.isCore()) return section.load().namespaces().nested(node, owner, section);
    if (node.name.equals("value")) {
      String stated = node.get("type");
      return text(checks.text(node, TYPE), stated != null ? stated : type, node.location);
    }
    if (!SEQUENCES.contains(node.name)) return otherValue(node, parent);
    checks.element(node, COLLECTION);
    return collection(node, node.name);
  }

  private @Nullable Object otherValue(Node node, Node parent) {
    switch (node.name) {
      case "bean" -> {
        return new BeanParser(section, node).parse(owner);
      }
      case "ref", "idref" -> {
        return referenceElement(node);
      }
      case "null" -> {
        checks.leaf(node, List.of());
        return text(null, null, node.location);
      }

      case "map" -> {
        checks.element(node, List.of("key-type", "value-type", "merge"));
        return map(node);
      }
      case "props" -> {
        checks.element(node, COLLECTION);
        return properties(node);
      }
      default -> {
        checks.misplaced(node, parent, VALUES);
        return null;
      }
    }
  }

  private static TypedStringValue text(
      @Nullable String text, @Nullable String type, SourceLocation at) {
    TypedStringValue value =
        type == null ? new TypedStringValue(text) : new TypedStringValue(text, type);
    value.setSource(at);
    return value;
  }

  public @Nullable RuntimeBeanReference reference(
      String written, boolean toParent, SourceLocation at) {
    String name = Strings.strip(written);
    if (name.isEmpty()) {
      checks.error("missing-attribute", "a reference needs a bean's name", at);
      return null;
    }
    RuntimeBeanReference reference = new RuntimeBeanReference(name, toParent);
    reference.setSource(at);
    return reference;
  }

  private @Nullable Object referenceElement(Node node) {
    boolean idref = node.name.equals("idref");
    checks.leaf(node, idref ? List.of("bean", "local") : List.of("bean", "parent", "local"));
    if (node.get("local") != null)
      checks.legacy(node, "local", "write bean=\"" + node.get("local") + "\"");
    String attribute =
        node.get("bean") != null
            ? "bean"
            : node.get("local") != null ? "local" : node.get("parent") != null ? "parent" : "bean";
    String name = checks.required(node, attribute);
    if (name == null || !idref)
      return name == null ? null : reference(name, attribute.equals("parent"), node.location);
    RuntimeBeanNameReference reference = new RuntimeBeanNameReference(name);
    reference.setSource(node.location);
    return reference;
  }

  private boolean merges(Node node) {
    return checks.flag(node, "merge", section.defaults().merge());
  }

  /** Reads the children of an element as a "list", a "set" or an "array". */
  public Collection<@Nullable Object> collection(Node node, String kind) {
    String type = node.get("value-type");
    Collection<@Nullable Object> items;
    if (kind.equals("set")) {
      ManagedSet<@Nullable Object> set = new ManagedSet<>();
      set.setElementTypeName(type);
      set.setMergeEnabled(merges(node));
      set.setSource(node.location);
      items = set;
    } else {
      ManagedList<@Nullable Object> list =
          kind.equals("array")
              ? new ManagedArray(type, node.children().size())
              : new ManagedList<>(node.children().size());
      list.setElementTypeName(type);
      list.setMergeEnabled(merges(node));
      list.setSource(node.location);
      items = list;
    }
    for (int i = 0; i < node.children().size(); i++) {
      Node child = node.children().get(i);
      if (!child.is("description")) items.add(value(child, node, type));
    }
    return items;
  }

  public Map<@Nullable Object, @Nullable Object> map(Node node) {
    ManagedMap<@Nullable Object, @Nullable Object> map = new ManagedMap<>();
    map.setKeyTypeName(node.get("key-type"));
    map.setValueTypeName(node.get("value-type"));
    map.setMergeEnabled(merges(node));
    map.setSource(node.location);
    for (Node entry : childrenNamed(node, "entry")) {
      checks.element(entry, List.of("key", "key-ref", "value", "value-ref", "value-type"));
      String type = entry.get("value-type");
      if (type != null && entry.raw("value") == null)
        checks.error(
            "conflict",
            "'value-type' on <entry> goes only with 'value'",
            entry.locate("value-type"));
      map.put(
          key(entry, map.getKeyTypeName()),
          single(entry, "value", "value-ref", type != null ? type : map.getValueTypeName()));
    }
    return map;
  }

  private @Nullable Object key(Node entry, @Nullable String type) {
    String text = entry.raw("key");
    String reference = entry.raw("key-ref");
    int count = (text != null ? 1 : 0) + (reference != null ? 1 : 0);
    Object key =
        text != null
            ? text(text, type, entry.location)
            : reference != null ? reference(reference, false, entry.location) : null;
    for (Node child : entry.children()) {
      if (!child.is("key")) continue;
      checks.element(child, List.of());
      key = single(child, "value", "ref", type);
      count++;
    }
    if (count > 1 || (count == 0 && !checks.isMisspelt(entry, "key"))) {
      checks.error(
          count == 0 ? "missing-value" : "conflict",
          count == 0 ? "<entry> has no key" : "<entry> has more than one key",
          entry.location,
          List.of("give it a 'key', a 'key-ref' or a <key> element"));
    }
    return key;
  }

  public Properties properties(Node node) {
    ManagedProperties properties = new ManagedProperties();
    properties.setMergeEnabled(merges(node));
    properties.setSource(node.location);
    for (Node prop : childrenNamed(node, "prop")) {
      String value = checks.text(prop, List.of("key")).trim();
      String key = prop.raw("key");
      if (key == null) checks.required(prop, "key");
      else properties.put(text(key, null, prop.location), text(value, null, prop.location));
    }
    return properties;
  }

  private List<Node> childrenNamed(Node node, String name) {
    List<Node> found = new ArrayList<>();
    for (Node child : node.children()) {
      if (child.is(name)) found.add(child);
      else if (!child.is("description")) checks.misplaced(child, node, List.of(name));
    }
    return found;
  }
}
