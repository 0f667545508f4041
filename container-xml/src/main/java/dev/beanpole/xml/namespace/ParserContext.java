package dev.beanpole.xml.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.env.Environment;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.io.Resource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** What a handler can ask of the reader while it reads one element. */
public interface ParserContext {
  /** Returns the registry as it will be if the whole load succeeds. */
  BeanDefinitionRegistry getRegistry();

  /** Returns the bean that the element is a value of, or null at the top level. */
  @Nullable BeanDefinition getContainingBeanDefinition();

  default boolean isNested() {
    return getContainingBeanDefinition() != null;
  }

  boolean isDefaultLazyInit();

  Resource getResource();

  Environment getEnvironment();

  /** Returns the {@link SourceLocation} of a DOM node, for a definition's source. */
  @Nullable Object extractSource(Object node);

  /** Reports a fault at a DOM node. Reading goes on, and the load fails at its end. */
  void error(String message, @Nullable Object node);

  /** Returns a free name for a definition, after its class. */
  String generateBeanName(BeanDefinition definition);

  default String registerWithGeneratedName(BeanDefinition definition) {
    String name = generateBeanName(definition);
    getRegistry().registerBeanDefinition(name, definition);
    return name;
  }

  /**
   * Reads a child that stands for a value: {@code <ref>}, {@code <list>}, a bean of any namespace.
   */
  @Nullable Object parsePropertySubElement(Element element, BeanDefinition owner);

  /** Reads an element's children as those of a {@code <list>}. */
  List<@Nullable Object> parseListElement(Element element, BeanDefinition owner);

  /** Reads an element's children as those of a {@code <map>}. */
  Map<@Nullable Object, @Nullable Object> parseMapElement(Element element, BeanDefinition owner);

  /** Returns this context, so that code written for Spring's helper of that name compiles. */
  default ParserContext getReaderContext() {
    return this;
  }

  /** Returns this context, so that code written for Spring's helper of that name compiles. */
  default ParserContext getDelegate() {
    return this;
  }
}
