package dev.beanpole.xml.namespace;

import dev.beanpole.definition.BeanDefinition;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads one kind of element. */
@FunctionalInterface
public interface BeanDefinitionParser {
  /** At the top level, registers what the element defines. Nested, returns the inner bean. */
  @Nullable BeanDefinition parse(Element element, ParserContext context);
}
