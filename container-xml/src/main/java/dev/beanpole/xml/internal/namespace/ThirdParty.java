package dev.beanpole.xml.internal.namespace;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import dev.beanpole.xml.namespace.NamespaceHandler;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds the handler of a namespace, and calls it with a checked DOM. */
final class ThirdParty implements Namespaces {
  private final Options options;
  private final ClassLoader loader;
  private final Map<String, NamespaceHandler> handlers = new HashMap<>();
  private final HandlerCatalog catalog;

  ThirdParty(Options options, HandlerCatalog catalog) {
    this.catalog = catalog;
    this.options = options;
    this.loader = options.classLoader();
  }

  boolean hasHandler(String namespace) {
    try {
      return options.classes()
          && (handlers.containsKey(namespace) ? handlers.get(namespace) : find(namespace)) != null;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    } catch (Exception | LinkageError | ServiceConfigurationError e) {
      return true; // Reading the element reports it.
    }
  }

  @Override
  public void topLevel(Node node, Section section) {
    parse(node, null, section);
  }

  @Override
  public @Nullable Object nested(Node node, BeanDefinition outer, Section section) {
    // A check does not evaluate an expression, so this is a value of which nothing is known.
    return isPassedOver(node.namespace, node, section)
        ? "#{null}"
        : AllNamespaces.asInner(parse(node, outer, section), node);
  }

  private @Nullable BeanDefinition parse(
      Node node, @Nullable BeanDefinition outer, Section section) {
    if (isPassedOver(node.namespace, node, section)) return null;
    int known = section.checks().count();
    BeanDefinition parsed =
        with(
            node.namespace,
            node.tag(),
            node.location,
            section,
            handler -> {
              Element element = checked(node, section);
              return element == null
                  ? null
                  : handler.parse(element, new HandlerContext(section, outer, node));
            });
    if (parsed == null && outer != null && section.checks().count() == known)
      section.error("missing-value", node.tag() + " does not stand for a value", node.location);
    if (parsed instanceof AbstractBeanDefinition own && own.getSource() == null)
      section.describe(own, node);
    return parsed;
  }

  @Override
  public BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section) {
    if (isPassedOver(attribute != null ? attribute.namespace() : node.namespace, node, section))
      return bean;
    HandlerContext context = new HandlerContext(section, outer, node);
    BeanDefinitionHolder decorated;
    if (attribute != null) {
      decorated =
          with(
              attribute.namespace(),
              "'" + attribute.written() + "'",
              node.locate(attribute.written()),
              section,
              handler ->
                  handler.decorate(
                      catalog
                          .domOf(node)
                          .getAttributeNodeNS(attribute.namespace(), attribute.name()),
                      bean,
                      context));
    } else {
      decorated =
          with(
              node.namespace,
              node.tag(),
              node.location,
              section,
              handler -> {
                Element element = checked(node, section);
                return element == null ? null : handler.decorate(element, bean, context);
              });
    }
    return decorated != null ? decorated : bean;
  }

  /**
   * Without classes there is no handler to ask. For Spring, the handler may be in a jar that the
   * check was not given.
   */
  private boolean isPassedOver(String namespace, Node node, Section section) {
    boolean absent =
        options.forSpring()
            ? !options.classes() || !hasHandler(namespace)
            : !options.classes() && !namespace.startsWith(Node.SPRING);
    return absent && section.checks().skipped.add(node);
  }

  private @Nullable Element checked(Node node, Section section) {
    Element element = catalog.domOf(node);
    return !options.validating() || catalog.check(element, section) ? element : null;
  }

  private <T> @Nullable T with(
      String namespace,
      String what,
      SourceLocation at,
      Section section,
      Function<NamespaceHandler, @Nullable T> work) {
    try {
      NamespaceHandler handler =
          handlers.containsKey(namespace) ? handlers.get(namespace) : find(namespace);
      if (handler == null) {
        section.error(
            "unknown-namespace",
            "nothing handles " + what + " of the namespace '" + namespace + "'",
            at,
            advice(namespace));
        return null;
      }
      section.registry().markExposed();
      return work.apply(handler);
    } catch (Exception | LinkageError | ServiceConfigurationError e) {
      section.error(
          "handler-failed",
          "the handler for " + what + " failed: " + Secrets.maskText(e.toString()),
          at);
      section.load().causedBy(e);
      return null;
    }
  }

  private @Nullable NamespaceHandler find(String namespace)
      throws IOException, ReflectiveOperationException {
    String mapped = catalog.handlerOf(namespace);
    Class<?> type =
        mapped == null
            ? null
            : mapped.startsWith("org.springframework.")
                ? Classes.find(mapped, loader)
                : Classes.forName(mapped, loader);
    NamespaceHandler found =
        type != null && NamespaceHandler.class.isAssignableFrom(type)
            ? (NamespaceHandler) Members.instantiate(type)
            : null;
    for (Iterator<NamespaceHandler> services =
            ServiceLoader.load(NamespaceHandler.class, loader).iterator();
        found == null && services.hasNext(); ) {
      NamespaceHandler service = services.next();
      if (namespace.equals(service.getNamespaceUri())) found = service;
    }
    if (found != null) found.init();
    handlers.put(namespace, found);
    return found;
  }

  private List<String> advice(String namespace) throws IOException {
    if (namespace.equals(Node.SPRING + "aop"))
      return List.of(
          "add dev.beanpole:container-aop to the class path, or dev.beanpole:container-spring and Spring's own jar");
    String mapped = catalog.handlerOf(namespace);
    if (mapped != null)
      return List.of(
          "its handler " + mapped + " is written for Spring",
          "add dev.beanpole:container-spring to the class path");
    String spring = Node.SPRING;
    List<String> near =
        Spelling.suggest(namespace, List.of(Node.BEANS, spring + "util", spring + "context"));
    String last = namespace.substring(namespace.lastIndexOf('/') + 1);
    if (List.of("p", "c").contains(last))
      return List.of("the namespace for " + last + ": attributes is " + spring + last);
    return namespace.startsWith(spring)
            && Spelling.suggest(last, List.of("beans", "util", "context")).isEmpty()
        ? List.of(
            "of Spring's namespaces, Beanpole has beans, p, c, util and context",
            "for the others, add dev.beanpole:container-spring and Spring's own jar to the class path")
        : near;
  }
}
