package dev.beanpole.annotation.internal;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.internal.reflect.Declarations;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The members of a class that have any annotation. Every kind of annotation is looked for in every
 * bean's class, so a container goes through the members once.
 */
final class AnnotationIndex {
  record Marked<M>(M member, List<KnownAnnotation> annotations) {}

  private final Map<Class<?>, List<Marked<Method>>> methods = new ConcurrentHashMap<>();
  private final Map<Class<?>, List<Marked<Field>>> fields = new ConcurrentHashMap<>();

  static AnnotationIndex of(Container container) {
    return container.classes().shared(AnnotationIndex.class, AnnotationIndex::new);
  }

  List<Marked<Method>> methods(Class<?> level) {
    List<Marked<Method>> known = methods.get(level);
    return known != null ? known : keep(methods, level, Declarations.methods(level));
  }

  List<Marked<Field>> fields(Class<?> level) {
    List<Marked<Field>> known = fields.get(level);
    return known != null ? known : keep(fields, level, Declarations.fields(level));
  }

  private static <M extends AnnotatedElement> List<Marked<M>> keep(
      Map<Class<?>, List<Marked<M>>> index, Class<?> level, M[] members) {
    List<Marked<M>> marked = new ArrayList<>(0);
    for (M member : members) {
      List<KnownAnnotation> annotations = KnownAnnotation.on(member);
      if (!annotations.isEmpty()) marked.add(new Marked<>(member, annotations));
    }
    index.put(level, marked);
    return marked;
  }
}
