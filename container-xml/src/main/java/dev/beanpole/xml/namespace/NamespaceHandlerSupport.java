package dev.beanpole.xml.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A handler that passes each element to the parser that {@link #init} registered for its name. */
public abstract class NamespaceHandlerSupport implements NamespaceHandler {
  private final Map<String, BeanDefinitionParser> parsers = new HashMap<>();

  public NamespaceHandlerSupport() {}

  protected final void registerBeanDefinitionParser(
      String elementName, BeanDefinitionParser parser) {
    parsers.put(elementName, parser);
  }

  @Override
  public @Nullable BeanDefinition parse(Element element, ParserContext context) {
    BeanDefinitionParser parser = parsers.get(element.getLocalName());
    if (parser != null) return parser.parse(element, context);
    List<String> lines =
        new ArrayList<>(List.of("its namespace has no element <" + element.getTagName() + ">"));
    lines.addAll(Spelling.suggest(element.getLocalName(), parsers.keySet()));
    context.error(String.join("\n", lines), element);
    return null;
  }

  /** Reports an error. Override it to decorate beans. */
  @Override
  public @Nullable BeanDefinitionHolder decorate(
      Node source, BeanDefinitionHolder bean, ParserContext context) {
    context.error("'" + source.getNodeName() + "' cannot be applied to a <bean>", source);
    return bean;
  }
}
