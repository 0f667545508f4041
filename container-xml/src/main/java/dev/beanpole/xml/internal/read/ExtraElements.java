package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the rarer children of a bean: its meta data, qualifiers and injected methods. */
record ExtraElements(Checks checks, AbstractBeanDefinition bean) {
  private static final List<String> CHILDREN =
      List.of(
          "property",
          "constructor-arg",
          "description",
          "meta",
          "qualifier",
          "lookup-method",
          "replaced-method");
  private static final List<String> KEY_VALUE = List.of("key", "value");

  void read(Node child, Node parent) {
    switch (child.name) {
      case "meta" -> readMeta(child);
      case "qualifier" -> readQualifier(child);
      case "lookup-method" -> readLookup(child);
      case "replaced-method" -> readReplacement(child);
      default -> checks.misplaced(child, parent, CHILDREN);
    }
  }

  private void readMeta(Node meta) {
    checks.leaf(meta, KEY_VALUE);
    String key = checks.required(meta, "key");
    if (key != null) bean.setAttribute(key, Objects.requireNonNullElse(meta.raw("value"), ""));
  }

  private void readLookup(Node lookup) {
    checks.leaf(lookup, List.of("name", "bean"));
    String method = checks.required(lookup, "name");
    String target = Objects.requireNonNullElse(lookup.get("bean"), "");
    if (method != null)
      DefinitionMetadata.of(bean)
          .add(new DefinitionMetadata.Lookup(method, target, null, lookup.location));
  }

  private void readQualifier(Node qualifier) {
    checks.element(qualifier, List.of("type", "value"));
    Map<String, Object> attributes = new LinkedHashMap<>();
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
    String type =
        Objects.requireNonNullElse(qualifier.get("type"), DefinitionMetadata.Qualifier.STANDARD);
    DefinitionMetadata.of(bean).add(new DefinitionMetadata.Qualifier(type, attributes));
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
      DefinitionMetadata.of(bean)
          .add(new DefinitionMetadata.Replacement(method, replacer, types, replaced.location));
  }
}
