package dev.beanpole.xml.namespace;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.internal.text.Strings;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A parser for an element that defines one bean, named by its {@code id} and {@code name}. */
public abstract class AbstractSingleBeanDefinitionParser implements BeanDefinitionParser {
  public static final String ID_ATTRIBUTE = "id";
  public static final String NAME_ATTRIBUTE = "name";

  public AbstractSingleBeanDefinitionParser() {}

  @Override
  public final @Nullable BeanDefinition parse(Element element, ParserContext context) {
    BeanDefinitionBuilder builder = BeanDefinitionBuilder.genericBeanDefinition();
    AbstractBeanDefinition definition = builder.getRawBeanDefinition();
    Class<?> type = getBeanClass(element);
    if (type != null) definition.setBeanClass(type);
    else definition.setBeanClassName(getBeanClassName(element));
    definition.setParentName(getParentName(element));
    definition.setSource(context.extractSource(element));
    BeanDefinition outer = context.getContainingBeanDefinition();
    if (outer != null) definition.setScope(outer.getScope());
    if (context.isDefaultLazyInit()) definition.setLazyInit(true);
    doParse(element, context, builder);
    if (outer == null) register(element, definition, context);
    return definition;
  }

  private void register(Element element, AbstractBeanDefinition definition, ParserContext context) {
    String id = resolveId(element, definition, context);
    if (id.isBlank()) {
      context.error("<" + element.getTagName() + "> needs an 'id' at the top level", element);
      return;
    }
    context.getRegistry().registerBeanDefinition(id, definition);
    for (String alias :
        Strings.tokens(shouldParseNameAsAliases() ? element.getAttribute(NAME_ATTRIBUTE) : "", ","))
      context.getRegistry().registerAlias(id, alias);
  }

  protected String resolveId(
      Element element, AbstractBeanDefinition definition, ParserContext context) {
    String id = element.getAttribute(ID_ATTRIBUTE).strip();
    return shouldGenerateId() || (id.isEmpty() && shouldGenerateIdAsFallback())
        ? context.generateBeanName(definition)
        : id;
  }

  protected boolean shouldGenerateId() {
    return false;
  }

  protected boolean shouldGenerateIdAsFallback() {
    return false;
  }

  protected boolean shouldParseNameAsAliases() {
    return true;
  }

  protected @Nullable Class<?> getBeanClass(Element element) {
    return null;
  }

  /** Is asked if {@link #getBeanClass} returns null. */
  protected @Nullable String getBeanClassName(Element element) {
    return null;
  }

  protected @Nullable String getParentName(Element element) {
    return null;
  }

  /** Fills the definition in. Override this form or the shorter one. */
  protected void doParse(Element element, ParserContext context, BeanDefinitionBuilder builder) {
    doParse(element, builder);
  }

  protected void doParse(Element element, BeanDefinitionBuilder builder) {}
}
