package dev.beanpole.junit;

import dev.beanpole.annotation.internal.Injections;
import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Puts the values of {@link ReplaceBean} fields in the places of beans, whose definitions stay. */
final class Replacements {
  private final List<Field> fields;
  private final Container container;
  private final Map<Field, String> chosen = new HashMap<>();

  Replacements(List<Field> fields, Container container) {
    this.fields = fields;
    this.container = container;
  }

  /**
   * A bean is replaced as soon as it is sure to be the right one, since a post-processor may need
   * it. The others wait until the post-processors have resolved and added what they will.
   */
  void installIn(GenericApplicationContext context) {
    fields.forEach(Replacements::valueOf);
    context.addBeanFactoryPostProcessor(factory -> replace(factory, false));
    container
        .plugins()
        .addDialect(
            new Dialect() {
              @Override
              public void definitionsProcessed() {
                replace(context.getBeanFactory(), true);
              }
            });
  }

  /** Of two fields for one bean, that of the nearer class wins. */
  private void replace(ConfigurableListableBeanFactory factory, boolean last) {
    boolean open =
        !last
            && container.definitions().all().stream()
                .anyMatch(entry -> hasPlaceholder(entry.definition));
    Set<String> needed = new HashSet<>(container.store().names());
    needed.removeAll(chosen.values());
    for (Field field : fields) {
      try {
        if (!chosen.containsKey(field) && !(open && isByType(field)))
          choose(field, container.definitions().canonical(nameFor(field, last)));
      } catch (ExtensionConfigurationException e) {
        if (last) throw e;
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : fields) {
      String name = chosen.get(field);
      if (name != null) values.put(name, valueOf(field));
    }
    values.forEach(
        (name, value) -> {
          if (factory.getSingleton(name) == value) return;
          if (needed.contains(name))
            throw new ExtensionConfigurationException(
                "@ReplaceBean comes too late for bean '"
                    + name
                    + "', which a post-processor needs; give the annotation that name");
          container.disposals().destroy(name);
          // No post-processor is meant to see it, so none warns that it has missed it.
          Entry entry = container.definitions().entry(name);
          if (entry != null) entry.definition.setSynthetic(true);
          factory.registerSingleton(name, value);
        });
  }

  private void choose(Field field, String name) {
    chosen.forEach(
        (other, its) -> {
          if (its.equals(name) && other.getDeclaringClass() == field.getDeclaringClass())
            throw refusal(
                field, "the field " + other.getName() + " replaces bean '" + name + "' too");
        });
    chosen.put(field, name);
  }

  private static boolean hasPlaceholder(BeanDefinition definition) {
    return Stream.of(
            definition.getBeanClassName(),
            definition.getParentName(),
            definition.getFactoryBeanName(),
            definition.getFactoryMethodName())
        .anyMatch(name -> name != null && name.matches("(?s).*[^\\w.$\\s].*"));
  }

  private static boolean isByType(Field field) {
    return field.getAnnotation(ReplaceBean.class).value().isEmpty();
  }

  private String nameFor(Field field, boolean last) {
    Definitions definitions = container.definitions();
    if (!isByType(field)) {
      String name = field.getAnnotation(ReplaceBean.class).value();
      if (definitions.entry(definitions.canonical(name)) != null) return name;
      throw refusal(
          field,
          Stream.concat(
                  Stream.of("no bean is named '" + name + "'"),
                  Spelling.suggest(name, definitions.names()).stream())
              .collect(Collectors.joining("; ")));
    }
    // A factory bean is made to learn its type only if no other bean will do.
    String name = injected(field, false);
    if (name == null && last) name = injected(field, true);
    if (name != null) return name;
    List<String> hidden = container.queries().namesFor(field.getGenericType(), true, false);
    if (hidden.size() == 1 && last && field.getAnnotations().length == 1) return hidden.get(0);
    throw refusal(
        field,
        hidden.isEmpty()
            ? "no bean is of its type; name one"
            : "none of the beans " + hidden + " would be injected there; name one");
  }

  /**
   * Returns the one bean that the field would get, or null if there is none. A collection is one
   * bean here.
   */
  private @Nullable String injected(Field field, boolean eager) {
    Dependency written =
        Injections.placeOf(container, field.getAnnotatedType(), field.getName(), field);
    Dependency place =
        new Dependency(written.type(), written.name(), null, false, eager, written.qualifiers());
    List<String> names = container.candidates().matching(place, false);
    try {
      String name =
          names.size() == 1 ? names.get(0) : container.candidates().preferred(names, place);
      if (name != null || names.isEmpty()) return name;
    } catch (NoUniqueBeanDefinitionException e) {
      // Several are primary.
    }
    throw refusal(field, "the beans " + names + " are of its type; name one");
  }

  /** A bean whose type showed only later may be the one that is really injected. */
  void verify() {
    chosen.forEach(
        (field, name) -> {
          String now = isByType(field) ? primaryFor(field) : null;
          if (now != null && !chosen.containsValue(now))
            throw refusal(
                field,
                "it has replaced '"
                    + name
                    + "', but '"
                    + now
                    + "' turned out to be primary; name one");
        });
  }

  private @Nullable String primaryFor(Field field) {
    Dependency place =
        Injections.placeOf(container, field.getAnnotatedType(), field.getName(), field);
    return container
        .candidates()
        .matching(new Dependency(place.type(), null, null, false, false, place.qualifiers()), false)
        .stream()
        .filter(
            name ->
                Optional.ofNullable(container.candidates().definition(name))
                    .filter(BeanDefinition::isPrimary)
                    .isPresent())
        .map(container.definitions()::canonical)
        .findFirst()
        .orElse(null);
  }

  private static Object valueOf(Field field) {
    if (!Modifier.isStatic(field.getModifiers()))
      throw refusal(field, "it must be static, since the context outlives each instance");
    try {
      Object value = Members.get(field, null);
      if (value == null) throw refusal(field, "it is null");
      return value;
    } catch (ReflectiveOperationException e) {
      throw refusal(field, "it cannot be read: " + e);
    }
  }

  private static ExtensionConfigurationException refusal(Field field, String why) {
    return new ExtensionConfigurationException(
        "@ReplaceBean on "
            + field.getDeclaringClass().getSimpleName()
            + "."
            + field.getName()
            + ": "
            + why);
  }
}
