package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Extensions;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Classes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts a proxy under a scoped bean's name, and the bean under another. */
public final class ScopedProxyDefinitions {
  /**
   * Where a component's annotations leave the kind of proxy until it is registered: true for a
   * class proxy.
   */
  static final String WANTED = "dev.beanpole.scopedProxy";

  private ScopedProxyDefinitions() {}

  /** Registers a component, behind a proxy if it has asked for one. */
  public static void register(
      BeanDefinitionRegistry registry,
      String name,
      AbstractBeanDefinition definition,
      @Nullable ClassLoader loader) {
    if (!(definition.removeAttribute(WANTED) instanceof Boolean ofClass)) {
      registry.registerBeanDefinition(name, definition);
      return;
    }
    ClassLoader chosen = Objects.requireNonNullElse(loader, Classes.defaultLoader());
    if (Extensions.load(chosen).stream()
        .allMatch(extension -> extension.standIn(ScopedProxies.FACTORY, chosen) == null))
      throw new Fault(
          Fault.Kind.DEFINITION,
          Problems.error(
              "unsupported",
              "bean '" + name + "' asks for a scoped proxy",
              definition.getSource(),
              List.of("add dev.beanpole:container-aop to the class path")),
          null);
    registry.registerBeanDefinition(name, hide(registry, name, definition, ofClass));
  }

  /** Returns the name of the definition that says how a registered bean is made. */
  static String behind(BeanDefinitionRegistry registry, String name) {
    return Objects.requireNonNullElse(
        ScopedProxies.targetOf(registry.getBeanDefinition(name)), name);
  }

  /** Registers the target, and returns the definition of its proxy. */
  public static AbstractBeanDefinition hide(
      BeanDefinitionRegistry registry,
      String name,
      AbstractBeanDefinition target,
      boolean ofClass) {
    String hidden = ScopedProxies.TARGET_PREFIX + name;
    RootBeanDefinition proxy = new RootBeanDefinition(ScopedProxies.FACTORY);
    proxy
        .getPropertyValues()
        .add("targetBeanName", new RuntimeBeanNameReference(hidden))
        .add("proxyTargetClass", String.valueOf(ofClass));
    proxy.setAttribute(ScopedProxies.STANDS_FOR, hidden);
    proxy.setSource(target.getSource());
    proxy.setResourceDescription(target.getResourceDescription());
    proxy.setRole(target.getRole());
    proxy.setAutowireCandidate(target.isAutowireCandidate());
    proxy.setPrimary(target.isPrimary());
    proxy.setFallback(target.isFallback());
    DefinitionMetadata.of(target).qualifiers().forEach(DefinitionMetadata.of(proxy)::add);
    DefinitionMetadata.of(proxy).setQualifiedOnly(DefinitionMetadata.of(target).isQualifiedOnly());
    if (ofClass) target.setAttribute(ScopedProxies.KEEP_CLASS, true);
    target.setAutowireCandidate(false);
    target.setPrimary(false);
    registry.registerBeanDefinition(hidden, target);
    return proxy;
  }
}
