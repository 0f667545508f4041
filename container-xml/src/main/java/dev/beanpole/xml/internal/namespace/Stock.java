package dev.beanpole.xml.internal.namespace;

import dev.beanpole.definition.GenericBeanDefinition;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Builds the definition of a stock bean from an element's attributes. */
final class Stock {
  static final String CONFIG = "org.springframework.beans.factory.config.";

  final GenericBeanDefinition definition = new GenericBeanDefinition();
  private final Node node;

  /** The class goes by Spring's name, so that a flattened file runs in both containers. */
  Stock(String className, Node node, Section section) {
    this.node = node;
    definition.setBeanClassName(className);
    section.describe(definition, node);
  }

  Stock set(String property, @Nullable Object value) {
    if (value != null) {
      PropertyValue added = new PropertyValue(property, value);
      added.setSource(node.location);
      definition.getPropertyValues().addPropertyValue(added);
    }
    return this;
  }

  /** Sets a property from an attribute, unless that is absent or empty. */
  Stock copy(String attribute, String property) {
    return set(property, node.get(attribute));
  }

  /** Copies the attributes that all the elements for properties files have. */
  Stock copyFileOptions() {
    return copy("location", "locations")
        .copy("file-encoding", "fileEncoding")
        .copy("local-override", "localOverride")
        .copy("ignore-resource-not-found", "ignoreResourceNotFound");
  }
}
