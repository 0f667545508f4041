package dev.beanpole.xml.internal.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.xml.internal.read.Checks;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.read.ValueParser;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an element of the {@code util} namespace. */
record UtilElements(Node node, Section section, @Nullable BeanDefinition outer) {
  private static final List<String> NAMES =
      List.of("constant", "property-path", "list", "set", "map", "properties");

  void register() {
    BeanDefinition definition = definition();
    // A constant or a path is its own name, unless it is given another.
    String own = node.get(node.name.equals("constant") ? "static-field" : "path");
    String id =
        definition == null
            ? null
            : node.get("id") == null && own != null ? own : section.checks().required(node, "id");
    if (id != null && definition != null)
      section.register(new BeanDefinitionHolder(definition, id), node);
  }

  @Nullable BeanDefinition definition() {
    Checks checks = section.checks();
    if (!NAMES.contains(node.name)) {
      checks.error(
          "unknown-element",
          "the util namespace has no " + node.tag(),
          node.location,
          Spelling.suggest(node.name, NAMES));
      return null;
    }
    String kind = Strings.capitalize(node.name);
    Stock stock =
        new Stock(
            Stock.CONFIG
                + switch (node.name) {
                  case "constant" -> "FieldRetrieving";
                  case "property-path" -> "PropertyPath";
                  default -> kind;
                }
                + "FactoryBean",
            node,
            section);
    String scope = node.get("scope");
    stock.definition.setScope(scope != null ? scope : outer != null ? outer.getScope() : "");
    stock.definition.setLazyInit(section.defaults().lazy());
    ValueParser values = new ValueParser(section, stock.definition);
    switch (node.name) {
      case "constant" -> {
        checks.leaf(node, List.of("id", "static-field"));
        stock.set("staticField", checks.required(node, "static-field"));
      }
      case "property-path" -> path(stock);
      case "properties" -> {
        checks.element(
            node,
            List.of(
                "id",
                "location",
                "ignore-resource-not-found",
                "local-override",
                "scope",
                "value-type"));
        stock.set("properties", values.properties(node)).copyFileOptions();
      }
      case "map" -> {
        checks.element(node, List.of("id", "map-class", "key-type", "value-type", "scope"));
        stock.set("sourceMap", values.map(node)).copy("map-class", "targetMapClass");
      }
      default -> {
        checks.element(node, List.of("id", node.name + "-class", "value-type", "scope"));
        stock
            .set("source" + kind, values.collection(node, node.name))
            .copy(node.name + "-class", "target" + kind + "Class");
      }
    }
    return stock.definition;
  }

  private void path(Stock stock) {
    section.checks().leaf(node, List.of("id", "path"));
    String path = section.checks().required(node, "path");
    int dot = path == null ? -1 : path.indexOf('.');
    if (path != null && dot > 0)
      stock
          .set("targetBeanName", path.substring(0, dot))
          .set("propertyPath", path.substring(dot + 1));
    else if (path != null)
      section.error(
          "bad-value", "'path' must be a bean's name, a dot and a property", node.locate("path"));
  }
}
