package dev.beanpole.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds annotations on classes and members, also behind other annotations. */
public final class Annotations {
  private Annotations() {}

  /** Looks on the class, its superclasses and its interfaces. */
  public static <A extends Annotation> @Nullable A onHierarchy(Class<?> type, Class<A> wanted) {
    for (Class<?> level : Classes.hierarchy(type)) {
      A found = find(level, wanted);
      if (found != null) return found;
    }
    return null;
  }

  /** Looks on the element, and on the annotations that it has. */
  public static <A extends Annotation> @Nullable A find(AnnotatedElement element, Class<A> wanted) {
    for (Annotation annotation : withMeta(element.getDeclaredAnnotations())) {
      if (wanted.isInstance(annotation)) return wanted.cast(annotation);
    }
    return null;
  }

  /** Returns the annotations followed by their meta-annotations, nearest first. */
  public static List<Annotation> withMeta(Annotation[] direct) {
    if (direct.length == 0) return List.of();
    List<Annotation> all = new ArrayList<>(List.of(direct));
    Set<Class<?>> opened = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Class<?> type = all.get(i).annotationType();
      if (!type.getName().startsWith("java.") && opened.add(type))
        all.addAll(List.of(type.getDeclaredAnnotations()));
    }
    return all;
  }

  /** Returns the value of an attribute, or null if the annotation has none of that name. */
  public static @Nullable Object value(Annotation annotation, String attribute) {
    try {
      Method method = annotation.annotationType().getDeclaredMethod(attribute);
      method.trySetAccessible();
      return method.invoke(annotation);
    } catch (NoSuchMethodException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot read " + attribute + " of @" + annotation.annotationType().getName(), e);
    }
  }
}
