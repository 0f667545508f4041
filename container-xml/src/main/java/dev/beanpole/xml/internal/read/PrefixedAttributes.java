package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ConstructorArgumentValues.ValueHolder;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a bean's {@code p:} and {@code c:} attributes, and hands on those of other namespaces. */
record PrefixedAttributes(Section section, Node node, ValueParser values, Assignments assignments) {
  private static final String P = "http://www.springframework.org/schema/p";
  private static final String C = "http://www.springframework.org/schema/c";

  /**
   * Spring takes these after the elements and in alphabetical order, and setters may rely on it.
   */
  BeanDefinitionHolder read(BeanDefinitionHolder plain, @Nullable BeanDefinition outer) {
    SortedMap<String, Node.Attribute> sorted = new TreeMap<>();
    for (Node.Attribute attribute : node.prefixed) {
      if (!Checks.isNeutral(attribute)) sorted.put(attribute.written(), attribute);
    }
    BeanDefinitionHolder holder = plain;
    for (Node.Attribute attribute : sorted.values()) {
      if (attribute.namespace().equals(P) || attribute.namespace().equals(C))
        readShortcut(attribute);
      else holder = section.load().namespaces().decorate(node, attribute, holder, outer, section);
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
    boolean isProperty = attribute.namespace().equals(P);
    // Spring trims an argument's text, and not a property's.
    String text = isProperty ? attribute.value() : attribute.value().strip();
    Object value = isReference ? values.reference(text, false, at) : text;
    if (isProperty) {
      assignments.addProperty(name, value, at);
    } else if (name.startsWith("_")) {
      assignments.addArgument(
          name.length() == 1 ? null : name.substring(1), new ValueHolder(value), at);
    } else {
      if (assignments.argumentNamed(name) != null)
        section.error("duplicate", "the argument '" + name + "' is given twice", at);
      assignments.addArgument(null, new ValueHolder(value, null, name), at);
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
