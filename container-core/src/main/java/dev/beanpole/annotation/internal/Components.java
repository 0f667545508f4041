package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.env.Environment;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes definitions of annotated classes, and registers the processors that serve them. */
public final class Components {
  private static final String INTERNAL = "org.springframework.context.annotation.internal";

  private Components() {}

  /** Registers the annotation processors, under the names that Spring gives them. */
  public static void registerProcessors(BeanDefinitionRegistry registry, @Nullable Object source) {
    processors()
        .forEach(
            (name, definition) -> {
              definition.setSource(source);
              if (!registry.containsBeanDefinition(name))
                registry.registerBeanDefinition(name, definition);
            });
  }

  /** Tells whether a bean is one of those, as it was registered or as a flat file names it. */
  public static boolean isProcessor(String name, BeanDefinition definition) {
    BeanDefinition standard =
        name.startsWith("org.springframework.context.") ? processors().get(name) : null;
    String className = String.valueOf(definition.getBeanClassName());
    return standard != null
        && !definition.hasPropertyValues()
        && (className.equals(standard.getBeanClassName())
            || className.startsWith("dev.beanpole.internal.annotation."));
  }

  private static Map<String, RootBeanDefinition> processors() {
    Map<String, RootBeanDefinition> processors = new LinkedHashMap<>();
    processors.put(
        INTERNAL + "ConfigurationAnnotationProcessor",
        new RootBeanDefinition(
            "org.springframework.context.annotation.ConfigurationClassPostProcessor"));
    processors.put(
        INTERNAL + "AutowiredAnnotationProcessor",
        new RootBeanDefinition(
            "org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor"));
    processors.put(
        INTERNAL + "CommonAnnotationProcessor",
        new RootBeanDefinition(
            "org.springframework.context.annotation.CommonAnnotationBeanPostProcessor"));
    RootBeanDefinition listeners = new RootBeanDefinition(ListenerMethods.class);
    // The others are made before any bean post-processor could see them.
    listeners.setSynthetic(true);
    processors.put("org.springframework.context.event.internalEventListenerProcessor", listeners);
    for (RootBeanDefinition definition : processors.values())
      definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    return processors;
  }

  /** Tells whether the profiles let a class or a bean method take part. */
  public static boolean isActive(AnnotatedElement element, Environment environment) {
    List<KnownAnnotation> annotations = KnownAnnotation.on(element);
    for (KnownAnnotation condition : KnownAnnotation.all(annotations, "Conditional")) {
      KnownAnnotation carrier = condition.via();
      if (carrier == null || !carrier.kind().equals("Profile"))
        throw KnownAnnotation.unsupported("@Conditional", describe(element));
    }
    List<KnownAnnotation> profiles = KnownAnnotation.all(annotations, "Profile");
    for (KnownAnnotation profile : profiles) {
      if (environment.matchesProfiles(Strings.array(profile.list(String.class, "value"))))
        return true;
    }
    return profiles.isEmpty();
  }

  static String describe(AnnotatedElement element) {
    return element instanceof Member member
        ? AnnotatedMembers.name(member)
        : ((Class<?>) element).getName();
  }

  /** Applies the annotations that shape a bean: scope, laziness, primacy and dependencies. */
  public static void shape(AbstractBeanDefinition definition, AnnotatedElement element) {
    List<KnownAnnotation> annotations = KnownAnnotation.on(element);
    KnownAnnotation scope = KnownAnnotation.find(annotations, "Scope", "Singleton");
    if (scope != null) {
      String mode = scope.text("proxyMode");
      if (mode.equals("NO")) definition.removeAttribute(ScopedProxyDefinitions.WANTED);
      else if (!mode.isEmpty() && !mode.equals("DEFAULT"))
        definition.setAttribute(ScopedProxyDefinitions.WANTED, mode.equals("TARGET_CLASS"));
      definition.setScope(
          scope.kind().equals("Singleton")
              ? BeanDefinition.SCOPE_SINGLETON
              : scope.text("value", "scopeName"));
    }
    KnownAnnotation lazy = KnownAnnotation.find(annotations, "Lazy");
    if (lazy != null) definition.setLazyInit(lazy.flag("value", true));
    if (KnownAnnotation.find(annotations, "Primary") != null) definition.setPrimary(true);
    if (KnownAnnotation.find(annotations, "Fallback") != null) definition.setFallback(true);
    KnownAnnotation dependsOn = KnownAnnotation.find(annotations, "DependsOn");
    if (dependsOn != null)
      definition.setDependsOn(Strings.array(dependsOn.list(String.class, "value")));
  }

  /** Returns the name that a stereotype states, or else the class's short or whole name. */
  public static String nameOf(Class<?> type, boolean qualified) {
    for (KnownAnnotation annotation : KnownAnnotation.on(type)) {
      if (!List.of("Component", "Named", "ManagedBean").contains(annotation.kind())) continue;
      // The outermost annotation's value counts, as in @Service("name").
      KnownAnnotation outermost = annotation;
      while (outermost.via() != null) outermost = outermost.via();
      for (KnownAnnotation naming :
          outermost == annotation || outermost.merged().isAlias("value")
              ? List.of(annotation)
              : List.of(outermost, annotation)) {
        if (naming.get("value") instanceof String name && !name.isEmpty()) return name;
      }
    }
    return qualified
        ? type.getName()
        : Strings.decapitalize(
            type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.'));
  }
}
