package dev.beanpole.annotation.internal;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.assembler.Engine;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the annotations on a field or parameter say about its value. */
record Place(
    Engine engine,
    List<Qualification> qualifiers,
    @Nullable Mark value,
    @Nullable Mark resource,
    boolean lazy)
    implements Dependency.Qualifiers {
  /**
   * Describes a place.
   *
   * @param marks those of the place, and then those of its method
   */
  static Dependency of(
      Engine engine,
      Type type,
      @Nullable String name,
      List<Mark> marks,
      java.lang.reflect.AnnotatedType use,
      boolean required) {
    List<Mark> qualifiers = new ArrayList<>();
    for (Mark mark : marks) {
      boolean qualifies =
          mark.kind().equals("Qualifier")
              || engine.settings.qualifierTypes.contains(mark.annotation().annotationType());
      Mark direct = mark.via() != null ? mark.via() : mark;
      if (qualifies && direct.via() == null && !qualifiers.contains(direct)) qualifiers.add(direct);
    }
    Mark lazy = Mark.find(marks, "Lazy");
    Place place =
        new Place(
            engine,
            qualifiers.stream().map(mark -> new Qualification(engine, mark)).toList(),
            Mark.find(marks, "Value"),
            Mark.find(marks, "Resource"),
            lazy != null && lazy.flag("value", true));
    boolean nullable =
        Stream.concat(marks.stream().map(Mark::annotation), Stream.of(use.getAnnotations()))
            .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals("Nullable"));
    boolean plain =
        qualifiers.isEmpty() && place.value == null && place.resource == null && !place.lazy;
    return new Dependency(
        Types.bound(type),
        name,
        null,
        required && !nullable,
        true,
        plain ? Dependency.Qualifiers.NONE : place);
  }

  @Override
  public @Nullable Object fixedValue(Dependency dependency) {
    if (lazy)
      return LazyProxies.of(
          engine,
          new Dependency(
              dependency.type(),
              dependency.name(),
              dependency.requester(),
              dependency.required(),
              true,
              new Place(engine, qualifiers, value, resource, false)));
    if (value != null) return new TypedStringValue(resolve(value.text("value")));
    if (resource == null) return null;
    // Only a name that was not stated falls back to the type.
    String stated = resolve(resource.text("name"));
    if (stated != null && !stated.isEmpty()) return new RuntimeBeanReference(stated);
    return dependency.name() != null && engine.contains(dependency.name())
        ? new RuntimeBeanReference(dependency.name())
        : null;
  }

  private @Nullable String resolve(String text) {
    try {
      return engine.settings.resolveEmbedded(text);
    } catch (Placeholders.Failure e) {
      throw new BeanDefinitionStoreException(
          null, List.of(Problems.error(e.code, String.valueOf(e.getMessage()), null)), null);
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
}
