package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.MethodIndex;
import java.io.Serializable;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A qualifier that a place asks for. It is read once, and compared with each bean of the type. */
@SuppressWarnings("serial")
final class Qualification implements Dependency.Mark, Serializable {
  private static final long serialVersionUID = 1L;

  /** Says why a bean is passed over. */
  final String objection;

  private final Container container;
  private final KnownAnnotation wanted;
  private final Map<String, Object> attributes;

  /** A qualifier may stand for the plain one that it is annotated with. */
  private final @Nullable Qualification plain;

  Qualification(Container container, KnownAnnotation wanted) {
    this(
        container,
        wanted,
        KnownAnnotation.find(KnownAnnotation.on(wanted.instance().annotationType()), "Qualifier"));
  }

  private Qualification(
      Container container, KnownAnnotation wanted, @Nullable KnownAnnotation plain) {
    this.container = container;
    this.wanted = wanted;
    this.attributes = attributes(wanted);
    this.objection = "it is not qualified as " + written(wanted, attributes);
    this.plain =
        plain == null || plain.text("value").isEmpty()
            ? null
            : new Qualification(container, plain, null);
  }

  private static Map<String, Object> attributes(KnownAnnotation annotation) {
    Map<String, Object> attributes = new TreeMap<>();
    for (Method attribute : annotation.instance().annotationType().getDeclaredMethods()) {
      Object value =
          attribute.getParameterCount() == 0 ? annotation.get(attribute.getName()) : null;
      if (value != null)
        attributes.put(
            attribute.getName(), value instanceof Object[] array ? List.of(array) : value);
    }
    return attributes;
  }

  /** Returns the value if it is text, which may be a bean's name. */
  @Override
  public @Nullable String name() {
    return attributes.get("value") instanceof String name ? name : null;
  }

  boolean admits(
      String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    return matches(bean, definition, type)
        || (plain != null && plain.matches(bean, definition, type));
  }

  /** Returns this and the plain qualifier that it stands for. */
  List<Dependency.Mark> marks() {
    return plain == null ? List.of(this) : List.of(this, plain);
  }

  /** What a definition states is converted to the classes of the values that are asked for. */
  @Override
  public Object kind() {
    List<Object> kind = new ArrayList<>(List.of(wanted.instance().annotationType()));
    for (Object value : attributes.values()) kind.add(classOf(value));
    return kind;
  }

  @Override
  public Object value() {
    return attributes;
  }

  @Override
  public List<Map<String, Object>> offeredBy(
      String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    return offers(bean, definition, type, false);
  }

  private boolean matches(
      String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    String name = name();
    Definitions definitions = container.definitions();
    return offers(
            bean,
            definition,
            type,
            name != null && definitions.canonical(name).equals(definitions.canonical(bean)))
        .contains(attributes);
  }

  /** Returns the attributes of each qualifier of this kind that a bean counts as having. */
  private List<Map<String, Object>> offers(
      String bean,
      @Nullable AbstractBeanDefinition definition,
      @Nullable Class<?> type,
      boolean named) {
    List<Map<String, Object>> offers = new ArrayList<>(1);
    DefinitionMetadata.Qualifier element = definition == null ? null : element(definition);
    if (element == null) {
      for (KnownAnnotation had : annotationsOf(bean, definition, type)) {
        if (had.kind().equals(wanted.kind())) offers.add(attributes(had));
      }
      if (attributes.isEmpty()) return offers;
    }
    Map<String, Object> stated = new TreeMap<>();
    for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
      String key = attribute.getKey();
      Object had = element == null ? null : element.attributes().get(key);
      if (had == null && definition != null) had = definition.getAttribute(key);
      boolean byName = had == null && named && key.equals("value");
      if (had == null && element != null) had = defaultOf(key);
      Object value = byName ? attribute.getValue() : converted(had, classOf(attribute.getValue()));
      if (value == null) return offers;
      stated.put(key, value);
    }
    offers.add(stated);
    return offers;
  }

  private static Class<?> classOf(Object value) {
    return value instanceof List ? List.class : value.getClass();
  }

  private @Nullable Object defaultOf(String attribute) {
    MethodIndex methods = container.classes().methodsOf(wanted.instance().annotationType());
    return requireNonNull(methods.withoutArguments(attribute)).getDefaultValue();
  }

  private @Nullable Object converted(@Nullable Object had, Class<?> type) {
    try {
      return had == null ? null : container.conversions().convert(had, type, null);
    } catch (Mismatch e) {
      return null;
    }
  }

  /** A child's {@code <qualifier>} comes after its parent's, and replaces it. */
  private DefinitionMetadata.@Nullable Qualifier element(AbstractBeanDefinition definition) {
    Class<?> type = wanted.instance().annotationType();
    DefinitionMetadata.Qualifier found = null;
    for (DefinitionMetadata.Qualifier element : DefinitionMetadata.of(definition).qualifiers()) {
      if (KnownAnnotation.kindOf(element.type()).equals(wanted.kind())
          || Classes.isNamed(type, element.type())
          || (type.getPackageName() + "." + element.type()).equals(type.getCanonicalName()))
        found = element;
    }
    return found;
  }

  /** Returns the annotations of what makes a bean, and then those of its class and supertypes. */
  private List<KnownAnnotation> annotationsOf(
      String bean, @Nullable AbstractBeanDefinition definition, @Nullable Class<?> type) {
    List<KnownAnnotation> annotations = new ArrayList<>();
    for (AnnotatedElement adapter : container.oracle().carriers(bean, definition))
      annotations.addAll(KnownAnnotation.of(adapter.getAnnotations()));
    if (type != null) annotations.addAll(KnownAnnotation.of(type.getAnnotations()));
    return annotations;
  }

  private static String written(KnownAnnotation wanted, Map<String, Object> attributes) {
    String name = "@" + wanted.instance().annotationType().getSimpleName();
    return attributes.isEmpty()
        ? name
        : attributes.entrySet().stream()
            .map(
                entry ->
                    (entry.getKey().equals("value") ? "" : entry.getKey() + " = ")
                        + (entry.getValue() instanceof String text
                            ? '"' + text + '"'
                            : entry.getValue()))
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
