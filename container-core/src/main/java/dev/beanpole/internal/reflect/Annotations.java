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

  /** Looks on the element, and then on the annotations that it has, nearest first. */
  public static <A extends Annotation> @Nullable A find(AnnotatedElement element, Class<A> wanted) {
    List<MergedAnnotation> all = new ArrayList<>();
    for (Annotation direct : element.getDeclaredAnnotations())
      all.add(new MergedAnnotation(direct, null));
    Set<Class<?>> opened = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Class<?> type = all.get(i).annotation().annotationType();
      if (type == wanted) return wanted.cast(all.get(i).synthesize());
      if (type.getName().startsWith("java.") || !opened.add(type)) continue;
      for (Annotation meta : type.getDeclaredAnnotations())
        all.add(new MergedAnnotation(meta, all.get(i)));
    }
    return null;
  }

  /** Returns the names of an element's annotations, and of those that they have in turn. */
  public static Set<String> names(AnnotatedElement element) {
    Set<String> names = new HashSet<>();
    addNames(element, names);
    return names;
  }

  private static void addNames(AnnotatedElement element, Set<String> names) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<?> type = annotation.annotationType();
      if (!type.getName().startsWith("java.") && names.add(type.getName())) addNames(type, names);
    }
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
      if (e.getCause() instanceof TypeNotPresentException absent) throw absent;
      throw new IllegalStateException(
          "cannot read " + attribute + " of @" + annotation.annotationType().getName(), e);
    }
  }
}
