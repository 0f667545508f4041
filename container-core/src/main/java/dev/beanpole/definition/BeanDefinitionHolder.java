package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A definition with its names. As a value, it is an inner bean. */
public final class BeanDefinitionHolder {
  private final BeanDefinition definition;
  private final String name;
  private final String @Nullable [] aliases;

  public BeanDefinitionHolder(BeanDefinition definition, String name) {
    this(definition, name, null);
  }

  public BeanDefinitionHolder(BeanDefinition definition, String name, String @Nullable [] aliases) {
    this.definition = requireNonNull(definition);
    this.name = requireNonNull(name);
    this.aliases = aliases;
  }

  public BeanDefinition getBeanDefinition() {
    return definition;
  }

  public String getBeanName() {
    return name;
  }

  public String @Nullable [] getAliases() {
    return aliases;
  }

  public @Nullable Object getSource() {
    return definition.getSource();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BeanDefinitionHolder that
        && name.equals(that.name)
        && definition.equals(that.definition)
        && Arrays.equals(aliases, that.aliases);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return "'" + name + "': " + definition;
  }
}
