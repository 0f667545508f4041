package dev.beanpole.internal.annotation;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.internal.config.Dependency;
import dev.beanpole.internal.convert.Mismatch;
import dev.beanpole.internal.engine.Engine;
import dev.beanpole.internal.model.Extras;
import dev.beanpole.internal.placeholder.Placeholders;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.report.Problems;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the annotations on a field or parameter say about its value. */
record Place(
    Engine engine,
    List<Mark> qualifiers,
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
      boolean marksQualifier = mark.kind().equals("Qualifier") && mark.via() != null;
      Mark direct = marksQualifier ? requireNonNull(mark.via()) : mark;
      if ((marksQualifier || mark.kind().equals("Qualifier"))
          && direct.via() == null
          && !qualifiers.contains(direct)) qualifiers.add(direct);
    }
    Mark lazy = Mark.find(marks, "Lazy");
    Place place =
        new Place(
            engine,
            qualifiers,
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
    for (Mark wanted : qualifiers) {
      // A qualifier may stand for the plain one that it is annotated with.
      Mark plain = Mark.find(Mark.on(wanted.annotation().annotationType()), "Qualifier");
      if (matches(wanted, bean, definition, type)
          || (plain != null
              && !plain.text("value").isEmpty()
              && matches(plain, bean, definition, type))) continue;
      return "it is not qualified as @"
          + wanted.annotation().annotationType().getSimpleName()
          + (attributes(wanted).isEmpty() ? "" : "(" + describe(attributes(wanted)) + ")");
    }
    return null;
  }

  private static String describe(Map<String, Object> attributes) {
    return attributes.entrySet().stream()
        .map(
            entry ->
                (entry.getKey().equals("value") ? "" : entry.getKey() + " = ")
                    + (entry.getValue() instanceof String text
                        ? '"' + text + '"'
                        : entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static Map<String, Object> attributes(Mark mark) {
    Map<String, Object> attributes = new TreeMap<>();
    for (Method attribute : mark.annotation().annotationType().getDeclaredMethods()) {
      Object value = attribute.getParameterCount() == 0 ? mark.get(attribute.getName()) : null;
      if (value != null)
        attributes.put(
            attribute.getName(), value instanceof Object[] array ? List.of(array) : value);
    }
    return attributes;
  }

  private boolean matches(
      Mark wanted,
      String bean,
      @Nullable AbstractBeanDefinition definition,
      @Nullable Class<?> type) {
    Map<String, Object> attributes = attributes(wanted);
    Extras.Qualifier element = definition == null ? null : element(wanted, definition);
    if (element == null) {
      for (Mark had : marksOf(definition, type)) {
        if (had.kind().equals(wanted.kind()) && attributes(had).equals(attributes)) return true;
      }
      if (attributes.isEmpty()) return false;
    }
    for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
      Object had = element == null ? null : element.attributes().get(attribute.getKey());
      if (had == null && definition != null) had = definition.getAttribute(attribute.getKey());
      if (had == null
          && attribute.getKey().equals("value")
          && attribute.getValue() instanceof String name
          && engine.definitions.canonical(name).equals(engine.definitions.canonical(bean)))
        continue;
      if (had == null && element != null)
        had =
            requireNonNull(
                    Members.withoutArguments(
                        wanted.annotation().annotationType(), attribute.getKey()))
                .getDefaultValue();
      if (!isSame(attribute.getValue(), had)) return false;
    }
    return true;
  }

  private boolean isSame(Object wanted, @Nullable Object had) {
    try {
      return had != null
          && wanted.equals(
              engine.settings.conversions.convert(
                  had, wanted instanceof List ? List.class : wanted.getClass(), null));
    } catch (Mismatch e) {
      return false;
    }
  }

  /** A child's {@code <qualifier>} comes after its parent's, and replaces it. */
  private static Extras.@Nullable Qualifier element(
      Mark wanted, AbstractBeanDefinition definition) {
    Extras.Qualifier found = null;
    Class<?> type = wanted.annotation().annotationType();
    for (Extras.Qualifier element : Extras.of(definition).qualifiers()) {
      if (Mark.kindOf(element.type()).equals(wanted.kind())
          || Classes.isNamed(type, element.type())) found = element;
    }
    return found;
  }

  /** Returns the marks of a bean's factory method, and then those of its class and supertypes. */
  static List<Mark> marksOf(@Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    List<Mark> marks = new ArrayList<>();
    for (Method method :
        definition == null ? List.<Method>of() : Extras.of(definition).factoryMethods())
      marks.addAll(Mark.on(method));
    if (type != null) marks.addAll(Mark.of(type.getAnnotations()));
    return marks;
  }
}
