package dev.beanpole.spring.internal.view;

import dev.beanpole.annotation.internal.BeanMethods;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.event.DefaultEventListenerFactory;
import org.springframework.context.event.EventListenerMethodProcessor;
import org.springframework.core.io.DefaultResourceLoader;

/**
 * Has Spring's processors follow the annotations that only they know: its configuration classes,
 * listeners and JPA's.
 */
final class SpringAnnotations {
  private static final String PERSISTENCE =
      "org.springframework.orm.jpa.support.PersistenceAnnotationBeanPostProcessor";

  private static final String ANNOTATIONS = "org.springframework.context.annotation.";
  private static final Set<String> CONFIGURING =
      Set.of(
          ANNOTATIONS + "Configuration",
          ANNOTATIONS + "Import",
          ANNOTATIONS + "ImportResource",
          ANNOTATIONS + "ComponentScan",
          ANNOTATIONS + "ComponentScans",
          ANNOTATIONS + "PropertySource",
          ANNOTATIONS + "PropertySources");

  private final SpringBridge bridge;
  private final Container container;
  private final Set<Entry> seen = new HashSet<>();

  SpringAnnotations(SpringBridge bridge, Container container) {
    this.bridge = bridge;
    this.container = container;
  }

  void processConfigurations() {
    if (seen.isEmpty()) registerPersistence();
    boolean any = false;
    for (Entry entry : container.definitions().all())
      any |= seen.add(entry) && isConfiguration(classOf(entry));
    if (!any) return;
    FactoryView view = bridge.factory();
    ConfigurationClassPostProcessor processor = new ConfigurationClassPostProcessor();
    processor.setEnvironment(bridge.environment());
    processor.setBeanClassLoader(container.settings().classLoader());
    processor.setResourceLoader(
        Objects.requireNonNullElseGet(
            bridge.context(), () -> new DefaultResourceLoader(container.settings().classLoader())));
    new FactoryProcessorAdapter(processor, view, container)
        .run(
            () -> {
              processor.postProcessBeanDefinitionRegistry(view);
              // This adds the callback for ImportAware. It would also subclass each configuration,
              // which we do ourselves.
              view.withoutDefinitions(() -> processor.postProcessBeanFactory(view));
            });
    adoptBeanMethods();
    seen.addAll(container.definitions().all());
  }

  private void registerPersistence() {
    ClassLoader loader = container.settings().classLoader();
    String name = AnnotationConfigUtils.PERSISTENCE_ANNOTATION_PROCESSOR_BEAN_NAME;
    boolean jpa =
        Stream.of("jakarta", "javax")
            .anyMatch(
                root -> Classes.find(root + ".persistence.EntityManagerFactory", loader) != null);
    if (!jpa
        || container.definitions().entry(name) != null
        || Classes.find(PERSISTENCE, loader) == null) return;
    var definition = new dev.beanpole.definition.RootBeanDefinition(PERSISTENCE);
    definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    container.registrar().register(name, definition, false);
  }

  private @Nullable Class<?> classOf(@Nullable Entry entry) {
    if (entry == null || entry.definition.getFactoryMethodName() != null) return null;
    return named(entry.definition);
  }

  private @Nullable Class<?> named(dev.beanpole.definition.AbstractBeanDefinition definition) {
    String name = definition.getBeanClassName();
    try {
      return definition.hasBeanClass()
          ? definition.getBeanClass()
          : name == null ? null : container.settings().load(name);
    } catch (ClassNotFoundException | LinkageError e) {
      return null; // Making the bean will report it.
    }
  }

  /**
   * Spring's processor reads every bean's class file, so it is spared where it would find nothing.
   */
  private static boolean isConfiguration(@Nullable Class<?> type) {
    if (type == null || Classes.isJdk(type)) return false;
    boolean component = false;
    for (Class<?> level : Classes.hierarchy(type)) {
      if (Classes.isJdk(level)) continue;
      Set<String> own = Annotations.names(level);
      if (!Collections.disjoint(own, CONFIGURING)) return true;
      component |= own.contains("org.springframework.stereotype.Component");
      for (Method method : Declarations.methods(level)) {
        if (Annotations.names(method).contains(ANNOTATIONS + "Bean")) return true;
      }
    }
    for (Class<?> member : component ? type.getDeclaredClasses() : new Class<?>[0]) {
      if (!type.isAssignableFrom(member) && isConfiguration(member)) return true;
    }
    return false;
  }

  private void adoptBeanMethods() {
    var registry = container.factory(dev.beanpole.definition.BeanDefinitionRegistry.class);
    Set<String> intercepted = new HashSet<>();
    for (Entry entry : container.definitions().all()) {
      var definition = entry.definition;
      if (definition.getFactoryMethodName() == null || seen.contains(entry)) continue;
      String owner = definition.getFactoryBeanName();
      Entry configuration = owner == null ? null : container.definitions().entry(owner);
      Class<?> type = owner == null ? named(definition) : classOf(configuration);
      if (type == null) continue;
      BeanMethods methods = new BeanMethods(container, registry, type, String.valueOf(owner));
      methods.adopt(definition);
      if (definition.getSource() == null && configuration != null)
        definition.setSource(configuration.definition.getSource());
      if (owner != null && intercepted.add(owner)) methods.interceptSprings();
    }
    container.settings().changed();
  }

  void addListenerMethods(ContextView context) {
    FactoryView view = bridge.factory();
    String standard = AnnotationConfigUtils.EVENT_LISTENER_FACTORY_BEAN_NAME;
    if (!view.containsLocalBean(standard))
      view.registerSingleton(standard, new DefaultEventListenerFactory());
    EventListenerMethodProcessor processor = new EventListenerMethodProcessor();
    processor.setApplicationContext(context);
    new FactoryProcessorAdapter(processor, view, container)
        .explained(
            () -> {
              processor.postProcessBeanFactory(view);
              processor.afterSingletonsInstantiated();
            },
            null);
  }
}
