package dev.beanpole.xml.internal.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.factory.internal.Extension;
import dev.beanpole.factory.internal.Extensions;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends each foreign element to the built-in reader for its namespace, or else to a handler. */
public final class AllNamespaces implements Namespaces {
  private static final String UTIL = "http://www.springframework.org/schema/util";
  private static final String CONTEXT = "http://www.springframework.org/schema/context";

  private final Options options;
  private final Map<String, Namespaces> readers = new HashMap<>();
  private @Nullable HandlerCatalog catalog;
  private @Nullable ThirdParty thirdParty;
  private @Nullable List<Extension> extensions;

  public AllNamespaces(Options options) {
    this.options = options;
  }

  /** Tells whether an element is one of Spring's that we do not have. */
  public static boolean lacks(Node node) {
    return node.namespace.equals(CONTEXT)
        ? ContextElements.REFUSED.contains(node.name)
        : node.namespace.startsWith(Node.SPRING) && !node.isCore() && !node.namespace.equals(UTIL);
  }

  private HandlerCatalog catalog() {
    if (catalog == null) catalog = new HandlerCatalog(options.classLoader());
    return catalog;
  }

  /** A handler that is written for Beanpole comes before an extension. */
  private Namespaces readerOf(String namespace) {
    if (thirdParty == null) thirdParty = new ThirdParty(options, catalog());
    Namespaces reader = readers.get(namespace);
    if (reader == null) {
      reader =
          Objects.requireNonNullElse(
              thirdParty.hasHandler(namespace) ? null : fromExtension(namespace), thirdParty);
      readers.put(namespace, reader);
    }
    return reader;
  }

  @Nullable Namespaces fromExtension(String namespace) {
    if (extensions == null) extensions = Extensions.load(options.classLoader());
    for (Extension extension : extensions) {
      Namespaces reader =
          extension instanceof XmlExtension xml ? xml.reader(namespace, options, catalog()) : null;
      if (reader != null) return reader;
    }
    return null;
  }

  @Override
  public void topLevel(Node node, Section section) {
    if (node.namespace.equals(UTIL)) new UtilElements(node, section, null).register();
    else if (node.namespace.equals(CONTEXT)) new ContextElements(node, section, this).register();
    else readerOf(node.namespace).topLevel(node, section);
  }

  @Override
  public @Nullable Object nested(Node node, BeanDefinition outer, Section section) {
    if (node.namespace.equals(CONTEXT)) return misplaced(node, node.tag(), section);
    return node.namespace.equals(UTIL)
        ? asInner(new UtilElements(node, section, outer).definition(), node)
        : readerOf(node.namespace).nested(node, outer, section);
  }

  /** Gives the definition that an element stands for the name of an inner bean. */
  public static @Nullable BeanDefinitionHolder asInner(@Nullable BeanDefinition inner, Node node) {
    if (inner == null) return null;
    String stem = Objects.requireNonNullElse(inner.getBeanClassName(), node.name);
    return new BeanDefinitionHolder(
        inner, stem + "#" + Integer.toHexString(System.identityHashCode(inner)));
  }

  @Override
  public BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section) {
    String namespace = attribute != null ? attribute.namespace() : node.namespace;
    if (!namespace.equals(UTIL) && !namespace.equals(CONTEXT))
      return readerOf(namespace).decorate(node, attribute, bean, outer, section);
    misplaced(node, attribute != null ? "'" + attribute.written() + "'" : node.tag(), section);
    return bean;
  }

  private static @Nullable Object misplaced(Node node, String what, Section section) {
    section.error("unknown-element", what + " cannot stand here", node.location);
    return null;
  }
}
