package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An annotation whose attributes follow {@code @AliasFor}: to each other, and from the annotations
 * that carry it.
 *
 * @param carrier the annotation that has this one as a meta-annotation, if any
 */
public record MergedAnnotation(Annotation annotation, @Nullable MergedAnnotation carrier) {
  /**
   * An attribute of some annotation type. A record's own two methods would be bootstrapped during
   * start-up.
   */
  private record Attribute(Class<?> owner, String name) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Attribute that && owner == that.owner && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** Returns an attribute's value, or null if there is no such attribute. */
  public @Nullable Object get(String name) {
    Object own = Annotations.value(annotation, name);
    // An only attribute has no other that could stand for it.
    if (own == null
        || (carrier == null && annotation.annotationType().getDeclaredMethods().length == 1))
      return own;
    Set<Attribute> meanings = meanings(new Attribute(annotation.annotationType(), name));
    Object overridden = carrier == null ? null : carrier.override(meanings);
    if (overridden != null) return overridden;
    Method stated = stated(meanings);
    return stated == null || !isDefault(attribute(annotation.annotationType(), name))
        ? own
        : Annotations.value(annotation, stated.getName());
  }

  /** Returns what the outermost annotation with an alias for the attribute says, or null. */
  private @Nullable Object override(Set<Attribute> meanings) {
    Object outer = carrier == null ? null : carrier.override(meanings);
    if (outer != null) return outer;
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      if (isAlias(attribute, meanings)) return get(attribute.getName());
    }
    return null;
  }

  /** Returns an attribute of that meaning which is not at its default, or null. */
  private @Nullable Method stated(Set<Attribute> meanings) {
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      if (isAlias(attribute, meanings) && !isDefault(attribute)) return attribute;
    }
    return null;
  }

  private boolean isDefault(@Nullable Method attribute) {
    return attribute != null
        && Objects.deepEquals(
            Annotations.value(annotation, attribute.getName()), attribute.getDefaultValue());
  }

  private static boolean isAlias(Method attribute, Set<Attribute> meanings) {
    return !Collections.disjoint(
        meanings(new Attribute(attribute.getDeclaringClass(), attribute.getName())), meanings);
  }

  /** Returns the attribute with all that its alias leads to. */
  private static Set<Attribute> meanings(Attribute first) {
    Set<Attribute> all = new HashSet<>();
    Attribute next = first;
    while (next != null && all.add(next)) next = target(attribute(next.owner, next.name));
    return all;
  }

  private static @Nullable Method attribute(Class<?> owner, String name) {
    for (Method attribute : owner.getDeclaredMethods()) {
      if (attribute.getName().equals(name)) return attribute;
    }
    return null;
  }

  private static @Nullable Attribute target(@Nullable Method attribute) {
    if (attribute == null) return null;
    for (Annotation alias : attribute.getDeclaredAnnotations()) {
      String type = alias.annotationType().getName();
      if (!type.equals("dev.beanpole.annotation.AliasFor")
          && !type.equals("org.springframework.core.annotation.AliasFor")) continue;
      Class<?> owner = (Class<?>) requireNonNull(Annotations.value(alias, "annotation"));
      String name = String.valueOf(Annotations.value(alias, "attribute"));
      if (name.isEmpty()) name = String.valueOf(Annotations.value(alias, "value"));
      return new Attribute(
          owner == Annotation.class ? attribute.getDeclaringClass() : owner,
          name.isEmpty() ? attribute.getName() : name);
    }
    return null;
  }

  /** Tells whether an attribute stands for another. */
  public boolean isAlias(String name) {
    return target(attribute(annotation.annotationType(), name)) != null;
  }

  /** Returns an annotation that gives the merged values. If none differs, that is the original. */
  Annotation synthesize() {
    Class<? extends Annotation> type = annotation.annotationType();
    Map<String, Object> values = new TreeMap<>();
    boolean differs = false;
    for (Method attribute : type.getDeclaredMethods()) {
      Object value = attribute.isSynthetic() ? null : get(attribute.getName());
      if (value == null) continue;
      Object merged = shaped(value, attribute.getReturnType());
      differs |= !Objects.deepEquals(merged, Annotations.value(annotation, attribute.getName()));
      values.put(attribute.getName(), merged);
    }
    return differs
        ? (Annotation)
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                new SynthesizedAnnotation(type, values))
        : annotation;
  }

  /** A single value may override an array, and nested annotations have aliases of their own. */
  private static Object shaped(Object value, Class<?> type) {
    if (value instanceof Annotation nested && !type.isArray())
      return new MergedAnnotation(nested, null).synthesize();
    if (!type.isArray()) return value;
    boolean many = value.getClass().isArray();
    Object array = Array.newInstance(type.getComponentType(), many ? Array.getLength(value) : 1);
    for (int i = 0; i < Array.getLength(array); i++)
      Array.set(array, i, shaped(many ? Array.get(value, i) : value, type.getComponentType()));
    return array;
  }
}
