package dev.beanpole.factory;

import dev.beanpole.convert.ResolvableType;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.assembler.BeanLookup;
import dev.beanpole.factory.internal.query.TypeOracle;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers the questions about one bean, or passes them up to the parent factory. */
record BeanQueries(
    Definitions definitions,
    TypeOracle oracle,
    BeanLookup beans,
    Settings settings,
    HierarchicalBeanFactory factory) {
  /** Asks the container if the bean is local, and else the parent by the bean's own name. */
  private <T extends @Nullable Object> T ask(
      String name, Supplier<T> locally, BiFunction<BeanFactory, String, T> above) {
    String canonical = definitions.canonical(name);
    try {
      if (oracle.isLocal(canonical)) return locally.get();
    } catch (Fault e) {
      throw e.toException(canonical);
    }
    BeanFactory parent = factory.getParentBeanFactory();
    if (parent == null || !parent.containsBean(canonical)) throw beans.unknown(name, null);
    return above.apply(parent, Definitions.wantsFactory(name) ? "&" + canonical : canonical);
  }

  boolean isSingleton(String name) {
    return ask(
        name,
        () ->
            (!Definitions.wantsFactory(name) || isFactoryBean(name))
                && oracle.isSingleton(name, true),
        BeanFactory::isSingleton);
  }

  boolean isPrototype(String name) {
    return ask(
        name,
        () -> (!Definitions.wantsFactory(name) || isFactoryBean(name)) && oracle.isPrototype(name),
        BeanFactory::isPrototype);
  }

  boolean isTypeMatch(String name, ResolvableType type) {
    return ask(
        name,
        () -> oracle.matches(name, type.getType(), false),
        (parent, asked) -> parent.isTypeMatch(asked, type));
  }

  @Nullable Class<?> getType(String name, boolean eager) {
    Optional<Type> type =
        ask(
            name,
            () -> Optional.ofNullable(oracle.typeOf(name, eager)),
            (parent, asked) -> Optional.ofNullable(parent.getType(asked, eager)));
    return type.map(Types::raw).orElse(null);
  }

  boolean isFactoryBean(String name) {
    return ask(
        name,
        () -> oracle.isFactoryBean(definitions.canonical(name)),
        (parent, asked) -> parent.containsBean("&" + asked));
  }

  AbstractBeanDefinition merged(String name) {
    return ask(
        name,
        () -> {
          Entry entry = definitions.entry(definitions.canonical(name));
          if (entry == null)
            throw new NoSuchBeanDefinitionException(
                name, "it is a registered singleton, which has no definition");
          definitions.expose(entry);
          return completed(new RootBeanDefinition(definitions.requireMerged(entry)));
        },
        (parent, asked) -> {
          if (parent instanceof ConfigurableBeanFactory configurable)
            return (AbstractBeanDefinition) configurable.getMergedBeanDefinition(asked);
          throw new NoSuchBeanDefinitionException(
              name, "the parent factory does not show its definitions");
        });
  }

  private AbstractBeanDefinition completed(RootBeanDefinition merged) {
    if (merged.isSingleton()) merged.setScope(BeanDefinition.SCOPE_SINGLETON);
    String className = merged.hasBeanClass() ? null : merged.getBeanClassName();
    try {
      Class<?> type = className == null ? null : settings.load(className);
      // A Spring name that stands for one of our classes stays as it was written.
      if (type != null && type.getName().equals(className)) merged.setBeanClass(type);
    } catch (ClassNotFoundException | LinkageError e) {
      // The definition is of use without its class.
    }
    return merged;
  }

  String[] aliases(String name, String[] ofCanonical) {
    String canonical = definitions.canonical(name);
    String prefix = Definitions.wantsFactory(name) ? "&" : "";
    Set<String> names = new LinkedHashSet<>(List.of(prefix + canonical));
    for (String alias : ofCanonical) names.add(prefix + alias);
    BeanFactory parent = factory.getParentBeanFactory();
    if (parent != null && !oracle.isLocal(canonical))
      Collections.addAll(names, parent.getAliases(prefix + canonical));
    names.remove(name);
    return Strings.array(names);
  }

  <A extends Annotation> @Nullable A findAnnotation(String name, Class<A> wanted, boolean eager) {
    Class<?> type = getType(name, eager);
    A found = type == null ? null : Annotations.onHierarchy(type, wanted);
    if (found == null && type != null)
      found = Annotations.onHierarchy(Types.raw(oracle.behindProxy(name, type)), wanted);
    Entry entry = definitions.behindProxy(definitions.canonical(name));
    if (found != null || entry == null) return found;
    // A processor may have replaced the bean by one of another class.
    for (AnnotatedElement origin : oracle.origins(definitions.requireMerged(entry), entry.name)) {
      found =
          origin instanceof Class<?> declared
              ? Annotations.onHierarchy(declared, wanted)
              : Annotations.find(origin, wanted);
      if (found != null) return found;
    }
    return null;
  }
}
