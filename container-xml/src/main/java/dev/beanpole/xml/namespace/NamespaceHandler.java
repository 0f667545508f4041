package dev.beanpole.xml.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads the elements of one namespace. It is found by a line in {@code META-INF/spring.handlers},
 * or as a service that states its {@link #getNamespaceUri namespace}.
 */
public interface NamespaceHandler {
  /** Returns the namespace. Only a handler that is found as a service needs to. */
  default @Nullable String getNamespaceUri() {
    return null;
  }

  /** Runs once, before the first element. */
  void init();

  /** Reads an element. At the top level it registers what it defines; nested, it returns that. */
  @Nullable BeanDefinition parse(Element element, ParserContext context);

  /** Applies an attribute or a child element of a {@code <bean>}, and returns the bean to use. */
  @Nullable BeanDefinitionHolder decorate(
      Node source, BeanDefinitionHolder bean, ParserContext context);
}
