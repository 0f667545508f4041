package dev.beanpole.spring.internal.view;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.text.Strings;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;

/**
 * One of Spring's conversion services as ours. Its formatters go by annotations such as
 * {@code @DateTimeFormat}.
 */
record ConversionAdapter(ConversionService springs)
    implements dev.beanpole.convert.ConversionService, Conversions.ByPlace {
  private record Annotated(ConversionService springs, List<Annotation> annotations)
      implements Conversions.Service {
    private TypeDescriptor describe(Class<?> type) {
      return new TypeDescriptor(
          ResolvableType.forClass(type), type, annotations.toArray(Annotation[]::new));
    }

    @Override
    public boolean canConvert(Class<?> from, Class<?> to) {
      return springs.canConvert(TypeDescriptor.valueOf(from), describe(to));
    }

    @Override
    public @Nullable Object convert(Object value, Class<?> to) {
      return quietly(() -> springs.convert(value, TypeDescriptor.forObject(value), describe(to)));
    }
  }

  @Override
  public boolean canConvert(@Nullable Class<?> from, Class<?> to) {
    return springs.canConvert(from, to);
  }

  @Override
  public <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
    return quietly(() -> springs.convert(value, type));
  }

  /** The message of Spring's own exception quotes the value, which may be a secret. */
  private static <T> @Nullable T quietly(Supplier<@Nullable T> conversion) {
    try {
      return conversion.get();
    } catch (ConversionFailedException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalArgumentException("it is refused", e.getCause());
    }
  }

  @Override
  public Conversions.@Nullable Service at(Member member, int index) {
    List<Annotation> found = new ArrayList<>();
    if (member instanceof Field field) Collections.addAll(found, field.getAnnotations());
    else if (index >= 0)
      Collections.addAll(found, ((Executable) member).getParameters()[index].getAnnotations());
    else
      for (AnnotatedElement part : partsOfProperty((Method) member))
        Collections.addAll(found, part.getAnnotations());
    return found.isEmpty() ? null : new Annotated(springs, found);
  }

  /** Returns those of the field, the setter and the getter that exist, the weightiest first. */
  private static List<AnnotatedElement> partsOfProperty(Method setter) {
    String stem = setter.getName().substring("set".length());
    List<AnnotatedElement> parts = new ArrayList<>(List.of(setter));
    for (Class<?> level : Classes.hierarchy(Declarations.owner(setter))) {
      for (Field field : Declarations.fields(level)) {
        if (Strings.capitalize(field.getName()).equals(stem)) parts.add(0, field);
      }
    }
    for (Method getter : Declarations.publicMethods(Declarations.owner(setter))) {
      if (getter.getParameterCount() == 0 && getter.getName().equals("get" + stem))
        parts.add(getter);
    }
    return parts;
  }
}
