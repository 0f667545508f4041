package dev.beanpole.internal.xml.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.internal.xml.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Reports every foreign element and attribute. */
public final class UnknownNamespaces implements Namespaces {
  @Override
  public void topLevel(Node node, Section section) {
    section
        .checks()
        .error(
            "unknown-namespace",
            "nothing handles " + node.tag() + " of the namespace '" + node.namespace + "'",
            node.location);
  }

  @Override
  public @Nullable Object nested(Node node, BeanDefinition outer, Section section) {
    topLevel(node, section);
    return null;
  }

  @Override
  public BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section) {
    if (attribute == null) topLevel(node, section);
    else
      section
          .checks()
          .error(
              "unknown-namespace",
              "nothing handles '"
                  + attribute.written()
                  + "' of the namespace '"
                  + attribute.namespace()
                  + "'",
              node.locate(attribute.written()));
    return bean;
  }
}
