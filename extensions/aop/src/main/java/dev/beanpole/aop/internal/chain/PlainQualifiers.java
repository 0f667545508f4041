package dev.beanpole.aop.internal.chain;

import dev.beanpole.annotation.Qualifier;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.reflect.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the texts of a bean's {@code qualifier} elements and {@code @Qualifier} annotations. */
final class PlainQualifiers {
  private static final Set<String> TYPES =
      Set.of(DefinitionMetadata.Qualifier.STANDARD, Qualifier.class.getName());

  private PlainQualifiers() {}

  static List<String> of(String name, Class<?> type, Container container) {
    List<Object> values = new ArrayList<>();
    List<AnnotatedElement> carriers = new ArrayList<>(List.of(type));
    Entry entry = container.definitions().entry(name);
    if (entry != null) {
      AbstractBeanDefinition definition = container.definitions().requireMerged(entry);
      for (DefinitionMetadata.Qualifier element : DefinitionMetadata.of(definition).qualifiers()) {
        if (TYPES.contains(element.type()) || element.type().equals("Qualifier"))
          values.add(element.attributes().get("value"));
      }
      if (definition.getFactoryMethodName() != null)
        carriers.addAll(container.oracle().carriers(name, definition));
    }
    for (AnnotatedElement carrier : carriers) {
      for (Annotation annotation : carrier.getAnnotations()) {
        // A qualifier of the user's may stand for the plain one that it is annotated with.
        Stream.concat(
                Stream.of(annotation), Stream.of(annotation.annotationType().getAnnotations()))
            .filter(each -> TYPES.contains(each.annotationType().getName()))
            .forEach(each -> values.add(Annotations.value(each, "value")));
      }
    }
    return values.stream()
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
