package dev.beanpole.internal.reflect;

import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Resolves generic types and matches them against each other. */
public final class Types {
  private Types() {}

  /** Returns the erasure. A wildcard erases to its lower bound if it has one, else its upper. */
  public static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) return plain;
    if (type instanceof Parameterized own) return own.raw;
    if (type instanceof ParameterizedType generic) return (Class<?>) generic.getRawType();
    if (type instanceof GenericArrayType array)
      return raw(array.getGenericComponentType()).arrayType();
    return raw(bound(type));
  }

  /** Replaces a wildcard or an open variable by its bound. */
  public static Type bound(Type type) {
    if (type instanceof Class || type instanceof Parameterized) return type;
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return bound(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable ? bound(variable.getBounds()[0]) : type;
  }

  public static Type component(Type array) {
    return bound(array) instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : raw(array).getComponentType();
  }

  public static Type parameterized(Class<?> raw, Type... arguments) {
    return new Parameterized(raw, List.of(arguments));
  }

  /** Returns one type argument that the type gives a supertype: a variable if it leaves it open. */
  public static Type argument(Type type, Class<?> supertype, int index) {
    // Nearly every collection is declared as one of these, which pass their arguments straight up.
    if (type instanceof Parameterized own
        && (own.raw == supertype
            || (supertype == Collection.class && (own.raw == List.class || own.raw == Set.class))))
      return own.arguments.get(index);
    return as(type, supertype) instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : supertype.getTypeParameters()[index];
  }

  /** Views a type as one of its supertypes, or returns null if it is not one. */
  public static @Nullable Type as(Type type, Class<?> supertype) {
    Type known = bound(type);
    Class<?> raw = raw(known);
    if (raw == supertype) return known;
    if (!supertype.isAssignableFrom(raw)) return null;
    for (Type parent : Declarations.supertypes(raw)) {
      if (supertype.isAssignableFrom(raw(parent))) return as(resolve(parent, known), supertype);
    }
    return supertype;
  }

  /** Fills in the type variables that the owner binds, such as those of an inherited setter. */
  public static Type resolve(Type type, Type owner) {
    if (type instanceof Class) return type;
    if (type instanceof ParameterizedType generic)
      return new Parameterized(raw(generic), resolveAll(generic.getActualTypeArguments(), owner));
    return resolveOpen(type, owner);
  }

  private static Type resolveOpen(Type type, Type owner) {
    if (type instanceof TypeVariable<?> variable) {
      if (variable.getGenericDeclaration() instanceof Class<?> declaring
          && as(owner, Declarations.original(declaring)) instanceof ParameterizedType bound) {
        return bound
            .getActualTypeArguments()[List.of(declaring.getTypeParameters()).indexOf(variable)];
      }
      return variable;
    }
    if (type instanceof GenericArrayType array) {
      Type component = resolve(array.getGenericComponentType(), owner);
      return component instanceof Class<?> plain ? plain.arrayType() : new GenericArray(component);
    }
    WildcardType wildcard = (WildcardType) type;
    return new Wildcard(
        resolveAll(wildcard.getUpperBounds(), owner), resolveAll(wildcard.getLowerBounds(), owner));
  }

  private static List<Type> resolveAll(Type[] types, Type owner) {
    Type[] resolved = new Type[types.length];
    for (int i = 0; i < types.length; i++) resolved[i] = resolve(types[i], owner);
    return List.of(resolved);
  }

  /** Returns the generic result type, as seen from the owner. */
  public static Type result(Method method, Type owner) {
    return resolve(Declarations.withGenerics(method).getGenericReturnType(), owner);
  }

  /** Returns the generic parameter types, as seen from the owner. */
  public static List<Type> parameters(Executable executable, Type owner) {
    Type[] generic = Declarations.withGenerics(executable).getGenericParameterTypes();
    Class<?>[] plain = executable.getParameterTypes();
    // The generic signature of an inner class's constructor leaves the outer instance out.
    int hidden = plain.length - generic.length;
    Type[] all = new Type[plain.length];
    for (int i = 0; i < all.length; i++)
      all[i] = hidden > 1 || i < hidden ? plain[i] : generic[i - hidden];
    return resolveAll(all, owner);
  }

  /**
   * Tells whether a value of one type fits where another is wanted.
   *
   * @param lenient whether a type argument that the candidate leaves open fits anything
   */
  public static boolean fits(Type wanted, Type candidate, boolean lenient) {
    if (wanted instanceof WildcardType || wanted instanceof TypeVariable)
      return contains(wanted, candidate, lenient);
    Class<?> raw = Classes.wrap(raw(wanted));
    if (!raw.isAssignableFrom(Classes.wrap(raw(candidate)))) return false;
    if (wanted instanceof GenericArrayType)
      return fits(component(wanted), component(candidate), lenient);
    if (!(wanted instanceof ParameterizedType generic)) return true;
    Type[] arguments = generic.getActualTypeArguments();
    for (int i = 0; i < arguments.length; i++) {
      if (!contains(arguments[i], argument(candidate, raw, i), lenient)) return false;
    }
    return true;
  }

  private static boolean contains(Type wanted, Type given, boolean lenient) {
    if (lenient && (given instanceof TypeVariable || given instanceof WildcardType)) {
      Class<?> limit = raw(given);
      return limit.isAssignableFrom(raw(wanted)) || raw(wanted).isAssignableFrom(limit);
    }
    // A variable's bound may mention the variable, so only its erasure is compared.
    if (wanted instanceof TypeVariable) return raw(wanted).isAssignableFrom(raw(given));
    if (wanted instanceof WildcardType wildcard) {
      for (Type lower : wildcard.getLowerBounds()) {
        if (!raw(given).isAssignableFrom(raw(lower))) return false;
      }
      return fits(wildcard.getUpperBounds()[0], given, lenient);
    }
    return raw(wanted) == raw(given) && fits(wanted, given, lenient);
  }

  /** Names a type without packages, as in {@code Map<String, int[]>}. */
  public static String name(Type type) {
    if (type instanceof Class<?> plain)
      return plain.isAnonymousClass() ? plain.getName() : plain.getSimpleName();
    if (type instanceof GenericArrayType array) return name(array.getGenericComponentType()) + "[]";
    if (type instanceof WildcardType wildcard) {
      if (wildcard.getLowerBounds().length > 0)
        return "? super " + name(wildcard.getLowerBounds()[0]);
      return wildcard.getUpperBounds()[0] == Object.class
          ? "?"
          : "? extends " + name(wildcard.getUpperBounds()[0]);
    }
    if (!(type instanceof ParameterizedType generic)) return type.getTypeName();
    StringJoiner out = new StringJoiner(", ", name(generic.getRawType()) + "<", ">");
    for (Type argument : generic.getActualTypeArguments()) out.add(name(argument));
    return out.toString();
  }

  private record Parameterized(Class<?> raw, List<Type> arguments)
      implements ParameterizedType, Serializable {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType that
          && raw == that.getRawType()
          && arguments.equals(List.of(that.getActualTypeArguments()));
    }

    @Override
    public int hashCode() {
      return arguments.hashCode() ^ Objects.hashCode(getOwnerType()) ^ raw.hashCode();
    }

    @Override
    public String toString() {
      StringJoiner out = new StringJoiner(", ", raw.getName() + "<", ">");
      for (Type argument : arguments) out.add(argument.getTypeName());
      return out.toString();
    }
  }

  private record GenericArray(Type component) implements GenericArrayType, Serializable {
    @Override
    public Type getGenericComponentType() {
      return component;
    }

    @Override
    public String toString() {
      return component.getTypeName() + "[]";
    }
  }

  private record Wildcard(List<Type> upper, List<Type> lower)
      implements WildcardType, Serializable {
    @Override
    public Type[] getUpperBounds() {
      return upper.toArray(new Type[0]);
    }

    @Override
    public Type[] getLowerBounds() {
      return lower.toArray(new Type[0]);
    }

    @Override
    public String toString() {
      return name(this);
    }
  }
}
