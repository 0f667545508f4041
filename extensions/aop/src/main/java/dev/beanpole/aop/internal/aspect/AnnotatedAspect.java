package dev.beanpole.aop.internal.aspect;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.TargetMethods;
import dev.beanpole.aop.internal.aspectj.Weaver;
import dev.beanpole.aop.internal.chain.AdviceBean;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.ClassCache;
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
 * Reads the advisors of an {@code @Aspect}. It goes by the annotations' names, since their jar may
 * be absent.
 *
 * @param bean null if the aspect is no bean
 */
public record AnnotatedAspect(
    String name,
    Class<?> type,
    AspectInstance instance,
    @Nullable AdviceBean bean,
    Weaver weaver,
    ClassCache classes) {
  private static final String PACKAGE = "org.aspectj.lang.annotation.";

  /** The bean is made at the first call, so that it may itself need beans that it advises. */
  public static AnnotatedAspect ofBean(String name, Class<?> type, Container container) {
    AdviceBean bean = new AdviceBean(name, container);
    AbstractBeanDefinition definition = container.candidates().definition(name);
    return new AnnotatedAspect(
        name,
        type,
        AspectInstance.of(name, bean, definition != null && definition.isPrototype()),
        bean,
        Weaver.of(container.factory(Object.class)),
        container.classes());
  }

  public static AnnotatedAspect of(Object aspect) {
    Class<?> type = TargetMethods.userClass(aspect.getClass());
    return new AnnotatedAspect(
        type.getName(),
        type,
        new AspectInstance.Given(aspect),
        null,
        Weaver.of(null),
        new ClassCache());
  }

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

  /** Reports a fault at the given position. */
  public List<Advisor> advisors(@Nullable Object source) {
    try {
      return read();
    } catch (Fault e) {
      throw e.about(source).prefixed("aspect '" + name + "'");
    } catch (Weaver.BadPointcut e) {
      throw e.at(source).prefixed("aspect '" + name + "'");
    }
  }

  private List<Advisor> read() {
    String model = text(requireNonNull(declaration(type)), "value");
    if (model != null)
      throw Fault.of(
          "unsupported", "'" + model + "' is not supported; give the bean a scope", null);
    if (find(type, PACKAGE + "DeclarePrecedence") != null)
      throw Fault.of("unsupported", "@DeclarePrecedence is not supported; use @Order", null);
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
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Field field : Declarations.fields(level)) {
        Annotation parents = find(field, PACKAGE + "DeclareParents");
        if (parents != null) advisors.add(introduction(field.getType(), parents));
      }
    }
    return advisors;
  }

  private Advisor introduction(Class<?> introduced, Annotation parents) {
    return new DeclaredParents(
        introduced,
        weaver.typePattern(requireNonNull(text(parents, "value"))),
        DeclaredParents.instancesOf(
            (Class<?>) requireNonNull(Annotations.value(parents, "defaultImpl")), introduced),
        false);
  }

  private Advisor advisor(AdviceKind kind, Method method, Annotation annotation) {
    String expression = Objects.requireNonNullElse(text(annotation, "pointcut", "value"), "");
    var stated =
        new AdviceMethod.Stated(
            kind,
            text(annotation, "argNames"),
            text(annotation, "returning", "throwing"),
            expression);
    AdviceMethod advice =
        AdviceMethod.of(
            method, stated, classes, variables -> weaver.accepts(expression, type, variables));
    return new AspectAdvisor(
        name,
        -1,
        advice,
        ParsedPointcut.of(expression, type, advice.variables(), weaver, null),
        instance,
        bean);
  }
}
