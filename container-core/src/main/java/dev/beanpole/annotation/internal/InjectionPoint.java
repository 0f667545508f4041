package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Types;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the annotations on a field or parameter say about its value. */
record InjectionPoint(
    Container container,
    List<Qualification> qualifiers,
    @Nullable String value,
    @Nullable KnownAnnotation resource,
    boolean lazy)
    implements Dependency.Qualifiers, Serializable {
  /**
   * Describes a place.
   *
   * @param annotations those of the place, and then those of its method
   */
  static Dependency of(
      Container container,
      Type type,
      @Nullable String name,
      List<KnownAnnotation> annotations,
      AnnotatedType use,
      boolean required) {
    KnownAnnotation lazy = KnownAnnotation.find(annotations, "Lazy");
    KnownAnnotation value = KnownAnnotation.find(annotations, "Value");
    InjectionPoint place =
        new InjectionPoint(
            container,
            qualifiers(container, annotations),
            value == null ? null : value.text("value"),
            KnownAnnotation.find(annotations, "Resource"),
            lazy != null && lazy.flag("value", true));
    boolean plain =
        place.qualifiers.isEmpty() && place.value == null && place.resource == null && !place.lazy;
    return new Dependency(
        Types.bound(type),
        name,
        null,
        required && !isNullable(annotations, use),
        true,
        plain ? Dependency.Qualifiers.NONE : place);
  }

  private static List<Qualification> qualifiers(
      Container container, List<KnownAnnotation> annotations) {
    List<KnownAnnotation> seen = new ArrayList<>(0);
    List<Qualification> qualifiers = new ArrayList<>(0);
    for (KnownAnnotation annotation : annotations) {
      boolean qualifies =
          annotation.kind().equals("Qualifier")
              || container
                  .settings()
                  .autowiring()
                  .isQualifier(annotation.instance().annotationType());
      KnownAnnotation direct = annotation.via() != null ? annotation.via() : annotation;
      if (!qualifies || direct.via() != null || seen.contains(direct)) continue;
      seen.add(direct);
      qualifiers.add(new Qualification(container, direct));
    }
    return qualifiers;
  }

  private static boolean isNullable(List<KnownAnnotation> annotations, AnnotatedType use) {
    List<Annotation> all = new ArrayList<>(List.of(use.getAnnotations()));
    for (KnownAnnotation annotation : annotations) all.add(annotation.instance());
    for (Annotation instance : all) {
      if (instance.annotationType().getSimpleName().equals("Nullable")) return true;
    }
    return false;
  }

  @Override
  public @Nullable Object fixedValue(Dependency dependency) {
    if (lazy)
      return LazyProxies.of(
          container,
          new Dependency(
              dependency.type(),
              dependency.name(),
              dependency.requester(),
              dependency.required(),
              true,
              new InjectionPoint(container, qualifiers, value, resource, false)));
    if (value != null) return new TypedStringValue(resolve(value));
    if (resource == null) return null;
    // Only a name that was not stated falls back to the type.
    String stated = resolve(resource.text("name"));
    if (stated != null && !stated.isEmpty()) return new RuntimeBeanReference(stated);
    return dependency.name() != null && container.oracle().contains(dependency.name())
        ? new RuntimeBeanReference(dependency.name())
        : null;
  }

  private @Nullable String resolve(String text) {
    try {
      return container.settings().resolveEmbedded(text);
    } catch (Placeholders.Failure e) {
      throw Exceptions.badDefinition(
          Problems.error(e.code, String.valueOf(e.getMessage()), null, e.notes), null);
    }
  }

  @Override
  public @Nullable String objection(
      String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    for (Qualification wanted : qualifiers) {
      if (!wanted.admits(bean, definition, type)) return wanted.objection;
    }
    return null;
  }

  @Override
  public @Nullable String suggestedName() {
    for (Qualification wanted : qualifiers) {
      if (wanted.name() != null) return wanted.name();
    }
    return null;
  }

  @Override
  public List<Dependency.Mark> marks() {
    return qualifiers.isEmpty() ? List.of() : qualifiers.get(0).marks();
  }
}
