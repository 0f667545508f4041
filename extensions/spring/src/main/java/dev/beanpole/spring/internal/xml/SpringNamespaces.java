package dev.beanpole.spring.internal.xml;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.spring.internal.definition.DefinitionMirror;
import dev.beanpole.spring.internal.definition.RegistryView;
import dev.beanpole.spring.internal.definition.Translation;
import dev.beanpole.xml.internal.namespace.AllNamespaces;
import dev.beanpole.xml.internal.namespace.HandlerCatalog;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.DefaultNamespaceHandlerResolver;
import org.springframework.beans.factory.xml.NamespaceHandler;
import org.springframework.beans.factory.xml.NamespaceHandlerResolver;
import org.springframework.beans.factory.xml.ParserContext;
import org.w3c.dom.Element;

/** Has the handlers that are compiled against Spring read their elements. */
public final class SpringNamespaces implements Namespaces {
  private final Options options;
  private final ClassLoader loader;
  private final NamespaceHandlerResolver handlers;
  private final HandlerCatalog catalog;
  private @Nullable RegistryView registry;

  private SpringNamespaces(Options options, HandlerCatalog catalog) {
    this.catalog = catalog;
    this.options = options;
    this.loader = options.classLoader();
    this.handlers = new DefaultNamespaceHandlerResolver(loader);
  }

  /** Unlike the constructor, this lets a caller be verified without Spring's jars. */
  public static Namespaces of(Options options, HandlerCatalog catalog) {
    return new SpringNamespaces(options, catalog);
  }

  @Override
  public void topLevel(Node node, Section section) {
    read(
        node,
        true,
        section,
        (element, context) ->
            handlerOf(node.namespace)
                .parse(element, new ParserContext(context.getReaderContext(), context, null)));
  }

  @Override
  public @Nullable Object nested(
      Node node, dev.beanpole.definition.BeanDefinition outer, Section section) {
    int known = section.checks().count();
    var inner =
        read(
            node,
            true,
            section,
            (element, context) -> {
              BeanDefinition parsed =
                  handlerOf(node.namespace)
                      .parse(
                          element,
                          new ParserContext(context.getReaderContext(), context, around(outer)));
              return parsed == null ? null : registry(section).mirror().fromSpring(parsed);
            });
    if (inner == null && section.checks().count() == known)
      section
          .checks()
          .error("missing-value", node.tag() + " does not stand for a value", node.location);
    return AllNamespaces.asInner(inner, node);
  }

  @Override
  public dev.beanpole.definition.BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      dev.beanpole.definition.BeanDefinitionHolder bean,
      dev.beanpole.definition.@Nullable BeanDefinition outer,
      Section section) {
    var decorated =
        read(
            node,
            attribute == null,
            section,
            (element, context) -> {
              DefinitionMirror mirror = registry(section).mirror();
              BeanDefinitionHolder given =
                  new BeanDefinitionHolder(
                      mirror.toSpring(bean.getBeanDefinition()),
                      bean.getBeanName(),
                      bean.getAliases());
              BeanDefinitionHolder result =
                  handlerOf(attribute == null ? node.namespace : attribute.namespace())
                      .decorate(
                          attribute == null
                              ? element
                              : element.getAttributeNodeNS(attribute.namespace(), attribute.name()),
                          given,
                          new ParserContext(
                              context.getReaderContext(),
                              context,
                              outer == null ? null : around(outer)));
              return result == null
                  ? bean
                  : new dev.beanpole.definition.BeanDefinitionHolder(
                      mirror.fromSpring(result.getBeanDefinition()),
                      result.getBeanName(),
                      result.getAliases());
            });
    return decorated != null ? decorated : bean;
  }

  /** The outer bean is still being read, and all that a handler takes from it is its scope. */
  private static BeanDefinition around(dev.beanpole.definition.BeanDefinition outer) {
    GenericBeanDefinition definition = new GenericBeanDefinition();
    definition.setBeanClassName(outer.getBeanClassName());
    definition.setScope(outer.getScope());
    return definition;
  }

  private NamespaceHandler handlerOf(String namespace) {
    return requireNonNull(handlers.resolve(namespace));
  }

  private RegistryView registry(Section section) {
    if (registry == null) {
      registry = new RegistryView(section.registry(), new DefinitionMirror(() -> loader, () -> {}));
      registry.setBeanClassLoader(loader);
    }
    return registry;
  }

  private <T> @Nullable T read(
      Node node,
      boolean validates,
      Section section,
      BiFunction<Element, BeanDefinitionParserDelegate, @Nullable T> work) {
    Element element = catalog.domOf(node);
    if (validates && options.validating() && !catalog.check(element, section)) return null;
    DefinitionMirror mirror = registry(section).mirror();
    try {
      mirror.setPosition(node.location);
      T result =
          work.apply(
              element,
              HandlerSupport.delegate(element, node, section, registry(section), handlers));
      mirror.flushRecent();
      return result;
    } catch (RuntimeException | LinkageError e) {
      if (Objects.requireNonNullElse(Translation.original(e), e)
          instanceof dev.beanpole.error.BeansException ours)
        ours.getProblems()
            .forEach(
                problem ->
                    section
                        .checks()
                        .error(problem.code(), problem.message(), node.location, problem.notes()));
      else
        section
            .checks()
            .error(
                "handler-failed",
                "the handler for " + node.tag() + " failed: " + Secrets.maskText(e.toString()),
                node.location);
      section.load().causedBy(e);
      return null;
    }
  }
}
