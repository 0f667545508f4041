package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Registers a definition for each {@code @Bean} method of one configuration class. */
public record BeanMethods(
    Container container, BeanDefinitionRegistry registry, Class<?> type, String owner) {
  /** Returns the bean methods in the order of the source, a subclass's first. */
  static List<Method> of(Class<?> type, Container container, boolean withSprings) {
    return new AnnotatedMembers(container, "Bean").inheritedBy(type, withSprings);
  }

  private static KnownAnnotation annotationOf(Method method) {
    return requireNonNull(KnownAnnotation.find(KnownAnnotation.on(method), "Bean"));
  }

  private static String nameOf(Method method) {
    String stated = annotationOf(method).text("name", "value");
    return stated.isEmpty() ? method.getName() : stated;
  }

  void register(boolean withSprings) {
    Map<List<String>, List<Method>> overloads = new LinkedHashMap<>();
    for (Method method : of(type, container, withSprings))
      overloads
          .computeIfAbsent(List.of(method.getName(), nameOf(method)), unused -> new ArrayList<>())
          .add(method);
    for (List<Method> methods : overloads.values()) {
      Method first = methods.get(0);
      KnownAnnotation bean = annotationOf(first);
      List<String> names = bean.list(String.class, "name", "value");
      String name = nameOf(first);
      intercept(methods, name);
      if (!Components.isActive(first, container.settings().environment())) continue;
      for (String alias : names.subList(Math.min(1, names.size()), names.size()))
        registry.registerAlias(name, alias);
      if (name.equals(owner))
        throw KnownAnnotation.invalid(
            "duplicate",
            AnnotatedMembers.name(first) + " would have the name of its own configuration class");
      if (!isDeclaredElsewhere(name))
        ScopedProxyDefinitions.register(
            registry, name, definition(methods, bean), container.settings().classLoader());
    }
  }

  /**
   * Has calls to some bean methods lead to the container, if their class is a full configuration.
   */
  private void intercept(List<Method> methods, String name) {
    KnownAnnotation configuration = KnownAnnotation.find(KnownAnnotation.on(type), "Configuration");
    if (configuration == null || !configuration.flag("proxyBeanMethods", true)) return;
    for (Method method : methods) {
      if (!Modifier.isStatic(method.getModifiers()))
        DefinitionMetadata.of(registry.getBeanDefinition(owner))
            .add(new DefinitionMetadata.Managed(method, name));
    }
  }

  /** Completes a definition that somebody else has made from one of the class's bean methods. */
  public void adopt(AbstractBeanDefinition definition) {
    List<Method> methods =
        of(type, container, true).stream()
            .filter(method -> method.getName().equals(definition.getFactoryMethodName()))
            .toList();
    if (!methods.isEmpty()) bind(definition, methods);
  }

  /** Intercepts the bean methods that somebody else has registered. */
  public void interceptSprings() {
    for (Method method : of(type, container, true)) {
      if (annotationOf(method).isSprings()) intercept(List.of(method), nameOf(method));
    }
  }

  /** A bean file's definition wins over a bean method, which wins over a scanned class. */
  private boolean isDeclaredElsewhere(String name) {
    Entry existing = container.definitions().behindProxy(name);
    return existing != null
        && registry.isBeanDefinitionOverridable(name)
        && existing.definition.getRole() == BeanDefinition.ROLE_APPLICATION
        && !DefinitionMetadata.of(existing.definition).isScanned()
        && DefinitionMetadata.of(existing.definition).factoryMethods().isEmpty();
  }

  private AbstractBeanDefinition definition(List<Method> methods, KnownAnnotation bean) {
    Method first = methods.get(0);
    bean.refuse(AnnotatedMembers.name(first), "bootstrap", "autowire");
    if (first.getReturnType() == void.class)
      throw KnownAnnotation.invalid(
          "bad-annotation",
          AnnotatedMembers.name(first) + " has @Bean, so it must return something");
    RootBeanDefinition definition = new RootBeanDefinition();
    if (Modifier.isStatic(first.getModifiers())) definition.setBeanClass(type);
    else definition.setFactoryBeanName(owner);
    // A proxy of its interfaces would not have the bean methods.
    if (definition.getFactoryBeanName() != null && !Modifier.isFinal(type.getModifiers()))
      registry.getBeanDefinition(owner).setAttribute(ScopedProxies.KEEP_CLASS, true);
    definition.setFactoryMethodName(first.getName());
    definition.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
    definition.setAutowireCandidate(bean.flag("autowireCandidate", true));
    DefinitionMetadata.of(definition).setQualifiedOnly(!bean.flag("defaultCandidate", true));
    definition.setInitMethodName(
        bean.text("initMethod").isEmpty() ? null : bean.text("initMethod"));
    definition.setDestroyMethodName(bean.text("destroyMethod"));
    definition.setResourceDescription(AnnotatedMembers.name(first));
    KnownAnnotation lazy = KnownAnnotation.find(KnownAnnotation.on(type), "Lazy");
    definition.setLazyInit(lazy != null && lazy.flag("value", true));
    Components.shape(definition, first);
    bind(definition, methods);
    return definition;
  }

  private void bind(AbstractBeanDefinition definition, List<Method> methods) {
    for (Method method : methods) method.trySetAccessible();
    DefinitionMetadata.of(definition).setFactoryMethods(methods);
    if (methods.size() == 1)
      DefinitionMetadata.of(definition)
          .setTargetType(Types.bound(Types.result(methods.get(0), type)));
  }
}
