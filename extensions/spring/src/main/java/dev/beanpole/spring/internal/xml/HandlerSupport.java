package dev.beanpole.spring.internal.xml;

import dev.beanpole.error.SourceLocation;
import dev.beanpole.factory.internal.spring.SpringResources;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.spring.internal.definition.RegistryView;
import dev.beanpole.spring.internal.view.EnvironmentView;
import dev.beanpole.xml.internal.namespace.Dom;
import dev.beanpole.xml.internal.read.Defaults;
import dev.beanpole.xml.internal.read.Options;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.parsing.EmptyReaderEventListener;
import org.springframework.beans.factory.parsing.Problem;
import org.springframework.beans.factory.parsing.ProblemReporter;
import org.springframework.beans.factory.parsing.SourceExtractor;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.NamespaceHandlerResolver;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.beans.factory.xml.XmlReaderContext;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.w3c.dom.Element;

/**
 * Sets up what Spring's reader would give a handler, so that its problems and definitions get our
 * positions.
 */
record HandlerSupport(Node node, Section section) implements ProblemReporter, SourceExtractor {
  static BeanDefinitionParserDelegate delegate(
      Element element,
      Node node,
      Section section,
      RegistryView registry,
      NamespaceHandlerResolver handlers) {
    Options options = section.load().options;
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(registry);
    reader.setResourceLoader(new PathMatchingResourcePatternResolver(options.classLoader()));
    if (options.environment() instanceof dev.beanpole.env.ConfigurableEnvironment shared)
      reader.setEnvironment(new EnvironmentView(shared));
    HandlerSupport support = new HandlerSupport(node, section);
    Resource file = (Resource) SpringResources.adapt(section.resource(), Resource.class);
    BeanDefinitionParserDelegate delegate =
        new BeanDefinitionParserDelegate(
            new XmlReaderContext(
                file, support, new EmptyReaderEventListener(), support, reader, handlers));
    delegate.initDefaults(putInRoot(withAncestors(element, node), section.defaults()));
    return delegate;
  }

  /**
   * Handlers look at what their element stands in. Returns the outermost, which has no other
   * content.
   */
  private static Element withAncestors(Element element, Node node) {
    Element inner = element;
    for (Node above = node.parent(); above != null; above = above.parent()) {
      Element outer =
          element
              .getOwnerDocument()
              .createElementNS(
                  above.isCore() ? Node.BEANS : above.namespace,
                  above.isCore() ? above.name : above.written());
      for (int i = 0; i < above.plainCount(); i++)
        outer.setAttribute(above.plainName(i), above.raw(above.plainName(i)));
      element.getOwnerDocument().replaceChild(outer, inner);
      outer.appendChild(inner);
      inner = outer;
    }
    return inner;
  }

  private static Element putInRoot(Element element, Defaults defaults) {
    Element root = element.getOwnerDocument().createElementNS(Node.BEANS, "beans");
    element.getOwnerDocument().replaceChild(root, element);
    root.appendChild(element);
    root.setAttribute("default-lazy-init", String.valueOf(defaults.lazy()));
    root.setAttribute("default-merge", String.valueOf(defaults.merge()));
    root.setAttribute("default-autowire", Defaults.AUTOWIRE_MODES.get(defaults.autowire()));
    if (defaults.candidates() != null)
      root.setAttribute("default-autowire-candidates", defaults.candidates());
    if (defaults.initMethod() != null)
      root.setAttribute("default-init-method", defaults.initMethod());
    if (defaults.destroyMethod() != null)
      root.setAttribute("default-destroy-method", defaults.destroyMethod());
    return root;
  }

  @Override
  public Object extractSource(Object source, @Nullable Resource file) {
    return source instanceof SourceLocation
        ? source
        : Objects.requireNonNullElse(Dom.original(source), node).location;
  }

  @Override
  public void fatal(Problem problem) {
    error(problem);
  }

  @Override
  public void error(Problem problem) {
    Throwable cause = problem.getRootCause();
    section
        .checks()
        .error(
            "handler-error",
            Secrets.maskText(problem.getMessage()),
            positionOf(problem),
            cause == null ? List.of() : List.of(Secrets.maskText(cause.toString())));
  }

  @Override
  public void warning(Problem problem) {
    section
        .checks()
        .warn(
            "handler-error",
            Secrets.maskText(problem.getMessage()),
            positionOf(problem),
            "the handler goes on");
  }

  private Object positionOf(Problem problem) {
    return extractSource(
        Objects.requireNonNullElse(problem.getLocation().getSource(), node.location), null);
  }
}
