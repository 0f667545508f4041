package dev.beanpole.spring.internal.definition;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * One of our registries as Spring's factory class, to which handlers and registrars cast. It holds
 * nothing itself.
 */
@SuppressWarnings("serial")
public class RegistryView extends DefaultListableBeanFactory {
  private final dev.beanpole.definition.BeanDefinitionRegistry registry;
  private final DefinitionMirror mirror;

  public RegistryView(
      dev.beanpole.definition.BeanDefinitionRegistry registry, DefinitionMirror mirror) {
    this.registry = registry;
    this.mirror = mirror;
  }

  public final DefinitionMirror mirror() {
    return mirror;
  }

  protected dev.beanpole.definition.BeanDefinition ourDefinition(String name) {
    return registry.getBeanDefinition(name);
  }

  @Override
  public BeanDefinition getBeanDefinition(String name) {
    return Translation.call(() -> mirror.toSpring(ourDefinition(name)));
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    Translation.run(() -> registry.registerBeanDefinition(name, mirror.fromSpring(definition)));
    clearMergedBeanDefinition(name);
  }

  @Override
  public void removeBeanDefinition(String name) {
    Translation.run(() -> registry.removeBeanDefinition(name));
    clearMergedBeanDefinition(name);
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    return registry.containsBeanDefinition(name);
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return registry.getBeanDefinitionNames();
  }

  @Override
  public int getBeanDefinitionCount() {
    return registry.getBeanDefinitionCount();
  }

  @Override
  public boolean isBeanNameInUse(String name) {
    return registry.isBeanNameInUse(name);
  }

  @Override
  public boolean isBeanDefinitionOverridable(String name) {
    return registry.isBeanDefinitionOverridable(name);
  }

  @Override
  public boolean isAllowBeanDefinitionOverriding() {
    return registry.isBeanDefinitionOverridable("");
  }

  @Override
  public void registerAlias(String name, String alias) {
    registry.registerAlias(name, alias);
  }

  @Override
  public void removeAlias(String alias) {
    registry.removeAlias(alias);
  }

  @Override
  public boolean isAlias(String name) {
    return registry.isAlias(name);
  }

  @Override
  public String[] getAliases(String name) {
    return registry.getAliases(name);
  }

  /**
   * Beanpole makes every bean. Nothing that is overridden leads here, so only a way that we have
   * missed could.
   */
  @Override
  protected Object createBean(
      String name, RootBeanDefinition definition, @Nullable Object @Nullable [] arguments) {
    throw new BeanCreationException(
        name, "Spring's factory was asked to make it, and here only Beanpole makes beans");
  }
}
