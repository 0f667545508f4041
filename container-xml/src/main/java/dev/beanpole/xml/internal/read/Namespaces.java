package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.xml.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Handles the elements and attributes that are not of the {@code beans} vocabulary. */
public interface Namespaces {
  /** Reads an element directly inside {@code <beans>}, and registers what it defines. */
  void topLevel(Node node, Section section);

  /** Reads an element that stands for a value. Returns null after reporting a fault. */
  @Nullable Object nested(Node node, BeanDefinition outer, Section section);

  /** Applies an element inside a {@code <bean>}, or the given attribute of that bean. */
  BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section);
}
