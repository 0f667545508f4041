package dev.beanpole.aop.internal.aspect;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.AdviceOrder;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the advisors of an {@code @Aspect} bean. It goes by the annotations' names, since their jar
 * may be absent.
 */
public record AnnotatedAspect(String name, Class<?> type, Container container) {
  private static final String PACKAGE = "org.aspectj.lang.annotation.";

  public static boolean isAspect(Class<?> type) {
    return declaration(type) != null;
  }

  private static @Nullable Annotation declaration(Class<?> type) {
    for (Class<?> level = type;
        level != null && !Classes.isJdk(level);
        level = level.getSuperclass()) {
      Annotation found = find(level, PACKAGE + "Aspect");
      if (found != null) return found;
    }
    return null;
  }

  private static @Nullable Annotation find(AnnotatedElement element, String annotation) {
    for (Annotation each : element.getDeclaredAnnotations()) {
      if (each.annotationType().getName().equals(annotation)) return each;
    }
    return null;
  }

  /** Returns the first of some attributes that is not empty, or null. */
  private static @Nullable String text(Annotation annotation, String... attributes) {
    return Stream.of(attributes)
        .map(attribute -> Annotations.value(annotation, attribute))
        .filter(value -> value != null && !value.equals(""))
        .map(String::valueOf)
        .findFirst()
        .orElse(null);
  }

  public List<Advisor> advisors() {
    Object source = container.definitions().sourceOf(name);
    try {
      return read();
    } catch (Fault e) {
      throw e.about(source).prefixed("aspect '" + name + "'");
    } catch (Weaver.BadPointcut e) {
      throw Fault.of("bad-pointcut", "aspect '" + name + "': " + e.getMessage(), source, null);
    }
  }

  private List<Advisor> read() {
    String model = text(requireNonNull(declaration(type)), "value");
    if (model != null)
      throw Fault.of(
          "unsupported", "'" + model + "' is not supported; give the bean a scope", null, null);
    if (find(type, PACKAGE + "DeclarePrecedence") != null)
      throw Fault.of("unsupported", "@DeclarePrecedence is not supported; use @Order", null, null);
    List<Method> methods = new ArrayList<>();
    TargetMethods.all(type)
        .forEach(
            method -> {
              if (!Members.isOverridden(method, methods, type)) methods.add(method);
            });
    methods.sort(Comparator.comparing(Method::getName));
    List<Advisor> advisors = new ArrayList<>();
    for (AdviceKind kind : AdviceKind.values()) {
      for (Method method : methods) {
        TargetMethods.withOverridden(method, type)
            .map(each -> find(each, kind.annotation))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(annotation -> advisors.add(advisor(kind, method, annotation)));
      }
    }
    for (Field field : Declarations.fields(type)) {
      Annotation parents = find(field, PACKAGE + "DeclareParents");
      if (parents != null)
        advisors.add(
            new DeclaredParents(
                field.getType(),
                Weaver.of(container.factory(Object.class))
                    .typePattern(requireNonNull(text(parents, "value"))),
                DeclaredParents.instancesOf(
                    (Class<?>) requireNonNull(Annotations.value(parents, "defaultImpl")),
                    field.getType())));
    }
    return advisors;
  }

  private Advisor advisor(AdviceKind kind, Method method, Annotation annotation) {
    String expression = Objects.requireNonNullElse(text(annotation, "pointcut", "value"), "");
    AdviceMethod advice =
        AdviceMethod.of(
            kind,
            method,
            text(annotation, "argNames"),
            text(annotation, "returning", "throwing"),
            expression,
            container.classes());
    return new AspectAdvisor(
        name,
        -1,
        advice,
        ParsedPointcut.of(expression, type, advice.variables(), container, null),
        () -> AdviceOrder.ofBean(name, type, container),
        container.beans());
  }
}
