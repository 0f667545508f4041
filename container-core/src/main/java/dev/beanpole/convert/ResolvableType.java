package dev.beanpole.convert;

import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A type with its generics, for queries.
 *
 * <pre>{@code
 * factory.getBeanNamesForType(ResolvableType.forClassWithGenerics(Shelf.class, String.class));
 * }</pre>
 */
public final class ResolvableType implements Supplier<Type> {
  /** Stands for a type that does not exist, so that calls can be chained. */
  public static final ResolvableType NONE = new ResolvableType(Object.class);

  private final Type type;

  private ResolvableType(Type type) {
    this.type = type;
  }

  public static ResolvableType forType(@Nullable Type type) {
    return type == null ? NONE : new ResolvableType(type);
  }

  public static ResolvableType forClass(@Nullable Class<?> type) {
    return new ResolvableType(type == null ? Object.class : type);
  }

  public static ResolvableType forRawClass(@Nullable Class<?> type) {
    return forClass(type);
  }

  /** Views an implementation as its base type, with the generics that it binds. */
  public static ResolvableType forClass(Class<?> base, Class<?> implementation) {
    return base.isAssignableFrom(implementation)
        ? forClass(implementation).as(base)
        : forClass(base);
  }

  public static ResolvableType forInstance(@Nullable Object instance) {
    return instance == null ? NONE : forClass(instance.getClass());
  }

  public static ResolvableType forClassWithGenerics(Class<?> type, Class<?>... generics) {
    return parameterized(type, generics);
  }

  public static ResolvableType forClassWithGenerics(
      Class<?> type, @Nullable ResolvableType @Nullable ... generics) {
    Type[] open = type.getTypeParameters();
    Type[] given =
        Arrays.copyOf(open, generics == null ? open.length : generics.length, Type[].class);
    for (int i = 0; generics != null && i < generics.length; i++) {
      ResolvableType generic = generics[i];
      if (generic != null) given[i] = generic.getType();
    }
    return parameterized(type, given);
  }

  private static ResolvableType parameterized(Class<?> type, Type[] generics) {
    if (type.getTypeParameters().length != generics.length)
      throw new IllegalArgumentException(
          type.getName()
              + " takes "
              + type.getTypeParameters().length
              + " type arguments, not "
              + generics.length);
    return new ResolvableType(Types.parameterized(type, generics));
  }

  public static ResolvableType forField(Field field) {
    return forType(field.getGenericType());
  }

  public static ResolvableType forMethodReturnType(Method method) {
    return forType(method.getGenericReturnType());
  }

  public static ResolvableType forMethodParameter(Method method, int index) {
    return forType(method.getGenericParameterTypes()[index]);
  }

  public Type getType() {
    return type;
  }

  /** Returns the same as {@link #getType}. */
  @Override
  public Type get() {
    return type;
  }

  /** Returns the class, or null for {@link #NONE} and for a variable without a bound. */
  public @Nullable Class<?> resolve() {
    return this == NONE || (toClass() == Object.class && type != Object.class) ? null : toClass();
  }

  public Class<?> resolve(Class<?> fallback) {
    return Objects.requireNonNullElse(resolve(), fallback);
  }

  public @Nullable Class<?> getRawClass() {
    return resolve();
  }

  /** Returns the class, or {@code Object} if it is unknown. */
  public Class<?> toClass() {
    return Types.raw(type);
  }

  public boolean isInstance(@Nullable Object value) {
    return value != null && this != NONE && Types.fits(type, value.getClass(), true);
  }

  public boolean isAssignableFrom(Class<?> other) {
    return isAssignableFrom(forClass(other));
  }

  public boolean isAssignableFrom(ResolvableType other) {
    return this != NONE && other != NONE && Types.fits(type, other.type, false);
  }

  public boolean isArray() {
    return toClass().isArray();
  }

  public ResolvableType getComponentType() {
    return isArray() ? forType(Types.component(type)) : NONE;
  }

  /** Views this as one of its supertypes, or returns {@link #NONE}. */
  public ResolvableType as(Class<?> supertype) {
    return this == NONE ? NONE : forType(Types.as(type, supertype));
  }

  public ResolvableType asCollection() {
    return as(Collection.class);
  }

  public ResolvableType asMap() {
    return as(Map.class);
  }

  public ResolvableType getSuperType() {
    Class<?> parent = toClass().getSuperclass();
    return parent == null ? NONE : as(parent);
  }

  public boolean hasGenerics() {
    return toClass().getTypeParameters().length > 0;
  }

  public ResolvableType[] getGenerics() {
    ResolvableType[] generics = new ResolvableType[toClass().getTypeParameters().length];
    for (int i = 0; i < generics.length; i++)
      generics[i] = forType(Types.argument(type, toClass(), i));
    return generics;
  }

  /** Returns a type argument, one level down for each index. With no index, the first. */
  public ResolvableType getGeneric(int @Nullable ... indexes) {
    ResolvableType found = this;
    for (int index : indexes == null || indexes.length == 0 ? new int[1] : indexes) {
      ResolvableType[] generics = found.getGenerics();
      if (index < 0 || index >= generics.length) return NONE;
      found = generics[index];
    }
    return found;
  }

  public @Nullable Class<?> resolveGeneric(int... indexes) {
    return getGeneric(indexes).resolve();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResolvableType that
        && type.equals(that.type)
        && (this == NONE) == (that == NONE);
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  @Override
  public String toString() {
    return this == NONE ? "?" : type.getTypeName();
  }
}
