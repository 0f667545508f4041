package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.env.Environment;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.xml.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Options for reading an inactive profile's section, where no class or handler may be needed. */
record InactiveOptions(Options active) implements Options, Namespaces {
  @Override
  public Environment environment() {
    return active.environment();
  }

  @Override
  public ResourceLoader resourceLoader() {
    return active.resourceLoader();
  }

  @Override
  public boolean validating() {
    return false;
  }

  @Override
  public Namespaces namespaces() {
    return this;
  }

  @Override
  public void topLevel(Node node, Section section) {
    // Its handler may be absent where the profile is not used.
  }

  @Override
  public @Nullable Object nested(Node node, BeanDefinition outer, Section section) {
    return null;
  }

  @Override
  public BeanDefinitionHolder decorate(
      Node node,
      Node.@Nullable Attribute attribute,
      BeanDefinitionHolder bean,
      @Nullable BeanDefinition outer,
      Section section) {
    return bean;
  }
}
