package dev.beanpole.annotation.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.internal.reflect.Annotations;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.MergedAnnotation;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An annotation, known by its kind: the simple name that ours, Spring's and the standard ones
 * share.
 *
 * @param via the annotation that carries this one, if it is a meta-annotation
 */
record KnownAnnotation(Annotation instance, String kind, @Nullable KnownAnnotation via)
    implements Serializable {
  private static final String OURS = "dev.beanpole.annotation.";
  private static final Set<String> REPEATS =
      Set.of("ComponentScans", "PropertySources", "ComponentScan$List", "PropertySource$List");
  private static final List<String> STANDARD =
      List.of("jakarta.inject.", "javax.inject.", "jakarta.annotation.", "javax.annotation.");
  private static final List<String> SPRING =
      List.of(
          "beans.factory.annotation.",
          "context.annotation.",
          "context.event.",
          "core.annotation.",
          "stereotype.");

  /** Returns the kind of an annotation type, or the whole name of one that we do not know. */
  static String kindOf(String type) {
    String owner = type.substring(0, type.lastIndexOf('.') + 1);
    String simple = type.substring(owner.length());
    // The standard Scope marks scope annotations, and is not the one that names a scope.
    if (STANDARD.contains(owner)) return simple.equals("Scope") ? type : simple;
    return owner.equals(OURS)
            || (owner.startsWith("org.springframework.")
                && SPRING.contains(owner.substring("org.springframework.".length())))
        ? simple
        : type;
  }

  boolean isSprings() {
    return instance.annotationType().getName().startsWith("org.springframework.");
  }

  static List<KnownAnnotation> on(AnnotatedElement element) {
    return of(element.getDeclaredAnnotations());
  }

  /** Returns the annotations of a method, and then those of the methods that it overrides. */
  static List<KnownAnnotation> onOverridden(Method method) {
    List<KnownAnnotation> annotations = new ArrayList<>();
    Class<?> owner = Declarations.owner(method);
    for (Class<?> level : Classes.hierarchy(owner)) {
      for (Method above : Classes.isJdk(level) ? new Method[0] : Declarations.methods(level)) {
        if (Members.isOverridden(above, List.of(method), owner)) annotations.addAll(on(above));
      }
    }
    return annotations;
  }

  /** Returns the annotations and then their meta-annotations, with repeated ones unpacked. */
  static List<KnownAnnotation> of(Annotation[] direct) {
    if (direct.length == 0) return List.of();
    List<KnownAnnotation> all = new ArrayList<>();
    add(direct, null, all);
    Set<Class<?>> opened = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Class<?> type = all.get(i).instance.annotationType();
      if (opened.add(type)) add(type.getDeclaredAnnotations(), all.get(i), all);
    }
    return all;
  }

  private static void add(
      Annotation[] annotations, @Nullable KnownAnnotation via, List<KnownAnnotation> all) {
    for (Annotation instance : annotations) {
      String type = instance.annotationType().getName();
      if (type.startsWith("java.lang.")) continue;
      String kind = kindOf(type);
      if (REPEATS.contains(kind))
        add((Annotation[]) requireNonNull(Annotations.value(instance, "value")), via, all);
      else all.add(new KnownAnnotation(instance, kind, via));
    }
  }

  static List<KnownAnnotation> all(List<KnownAnnotation> annotations, String kind) {
    List<KnownAnnotation> found = new ArrayList<>(0);
    for (KnownAnnotation annotation : annotations) {
      if (annotation.kind.equals(kind)) found.add(annotation);
    }
    return found;
  }

  /** Returns the nearest annotation of any of the kinds, or null. */
  static @Nullable KnownAnnotation find(List<KnownAnnotation> annotations, String... kinds) {
    for (KnownAnnotation annotation : annotations) {
      for (String kind : kinds) {
        if (annotation.kind.equals(kind)) return annotation;
      }
    }
    return null;
  }

  /** Returns an attribute, or what its aliases make of it. */
  @Nullable Object get(String attribute) {
    return merged().get(attribute);
  }

  MergedAnnotation merged() {
    return new MergedAnnotation(instance, via == null ? null : via.merged());
  }

  /** Returns the values of the first of some synonymous attributes that has any. */
  <T> List<T> list(Class<T> type, String... attributes) {
    for (String attribute : attributes) {
      Object value = get(attribute);
      List<?> values =
          value instanceof Object[] array
              ? List.of(array)
              : value == null || value.equals("") ? List.of() : List.of(value);
      if (!values.isEmpty()) return values.stream().map(type::cast).toList();
    }
    return List.of();
  }

  String text(String... attributes) {
    List<Object> values = list(Object.class, attributes);
    return values.isEmpty() ? "" : values.get(0).toString();
  }

  boolean flag(String attribute, boolean otherwise) {
    return get(attribute) instanceof Boolean value ? value : otherwise;
  }

  /** Fails if one of Spring's attributes that we lack is given a value. */
  void refuse(String where, String... attributes) {
    for (Method attribute : instance.annotationType().getDeclaredMethods()) {
      if (List.of(attributes).contains(attribute.getName())
          && !Objects.deepEquals(get(attribute.getName()), attribute.getDefaultValue())
          && !text(attribute.getName()).equals("NO")) {
        throw unsupported("'" + attribute.getName() + "' of @" + kind, where);
      }
    }
  }

  static Fault unsupported(String what, String where) {
    return invalid("unsupported", where + ": " + what + " is not supported");
  }

  static Fault invalid(String code, String message) {
    return new Fault(Fault.Kind.DEFINITION, code, message, null, null);
  }
}
