package dev.beanpole.xml.internal.namespace;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.env.Environment;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.io.Resource;
import dev.beanpole.xml.internal.read.Section;
import dev.beanpole.xml.internal.read.ValueParser;
import dev.beanpole.xml.internal.syntax.Node;
import dev.beanpole.xml.namespace.ParserContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The reader's side of a {@link ParserContext}. */
record HandlerContext(Section section, @Nullable BeanDefinition outer, Node node)
    implements ParserContext {
  @Override
  public BeanDefinitionRegistry getRegistry() {
    return section.registry();
  }

  @Override
  public @Nullable BeanDefinition getContainingBeanDefinition() {
    return outer;
  }

  @Override
  public boolean isDefaultLazyInit() {
    return section.defaults().lazy();
  }

  @Override
  public Resource getResource() {
    return section.resource();
  }

  @Override
  public Environment getEnvironment() {
    return section.load().options.environment();
  }

  @Override
  public Object extractSource(@Nullable Object dom) {
    return dom instanceof SourceLocation
        ? dom
        : Objects.requireNonNullElse(Dom.original(dom), node).location;
  }

  @Override
  public void error(String message, @Nullable Object dom) {
    List<String> lines = List.of(message.split("\n", -1));
    section.error(
        "handler-error", lines.get(0), extractSource(dom), lines.subList(1, lines.size()));
  }

  @Override
  public String generateBeanName(BeanDefinition definition) {
    return section.generateName(definition, false, node);
  }

  @Override
  public @Nullable Object parsePropertySubElement(Element element, BeanDefinition owner) {
    return new ValueParser(section, owner).value(original(element), node, null);
  }

  @Override
  public List<@Nullable Object> parseListElement(Element element, BeanDefinition owner) {
    return (List<@Nullable Object>)
        new ValueParser(section, owner).collection(original(element), "list");
  }

  @Override
  public Map<@Nullable Object, @Nullable Object> parseMapElement(
      Element element, BeanDefinition owner) {
    return new ValueParser(section, owner).map(original(element));
  }

  private static Node original(Element element) {
    Node original = Dom.original(element);
    if (original == null)
      throw new IllegalArgumentException(
          "<" + element.getTagName() + "> is not from the bean file");
    return original;
  }
}
