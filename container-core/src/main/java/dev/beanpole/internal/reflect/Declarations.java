package dev.beanpole.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a class's members, even if some of them mention a class that is absent, as those for an
 * optional library do. They then come from a {@link ClassOutline}, and only {@link Members} can use
 * them.
 */
public final class Declarations {
  /** Thrown by the use of a member that mentions an absent class. The message is its name. */
  public static final class AbsentClass extends NoClassDefFoundError {
    private static final long serialVersionUID = 1L;

    AbsentClass(Class<?> invented) {
      super(invented.getTypeName());
    }
  }

  private Declarations() {}

  public static Method[] methods(Class<?> type) {
    try {
      return type.getDeclaredMethods();
    } catch (NoClassDefFoundError e) {
      return outline(type, e).getDeclaredMethods();
    }
  }

  public static Field[] fields(Class<?> type) {
    try {
      return type.getDeclaredFields();
    } catch (NoClassDefFoundError e) {
      return outline(type, e).getDeclaredFields();
    }
  }

  public static Constructor<?>[] constructors(Class<?> type) {
    try {
      return type.getDeclaredConstructors();
    } catch (NoClassDefFoundError e) {
      return outline(type, e).getDeclaredConstructors();
    }
  }

  /** Returns the public methods, with those that are inherited. */
  public static Method[] publicMethods(Class<?> type) {
    try {
      return type.getMethods();
    } catch (NoClassDefFoundError e) {
      List<Method> found = new ArrayList<>();
      for (Class<?> level : Classes.hierarchy(type)) {
        for (Method method : methods(level)) {
          if (Modifier.isPublic(method.getModifiers())
              && !method.isBridge()
              && !Members.isOverridden(method, found, type)) found.add(method);
        }
      }
      return found.toArray(new Method[0]);
    }
  }

  /**
   * Returns the public fields, with those that are inherited. Of two of one name, the nearer is
   * first.
   */
  public static List<Field> publicFields(Class<?> type) {
    List<Field> found = new ArrayList<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Field field : fields(level)) {
        if (Modifier.isPublic(field.getModifiers())) found.add(field);
      }
    }
    return found;
  }

  public static @Nullable Field publicField(Class<?> type, String name) {
    try {
      return type.getField(name);
    } catch (NoSuchFieldException e) {
      return null;
    } catch (NoClassDefFoundError e) {
      return publicFields(type).stream()
          .filter(field -> field.getName().equals(name))
          .findFirst()
          .orElse(null);
    }
  }

  /** Returns the constructor with these parameters, whatever its access, or null. */
  public static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    for (Constructor<?> constructor : constructors(type)) {
      if (Arrays.equals(constructor.getParameterTypes(), parameters)) return constructor;
    }
    return null;
  }

  /** Returns the class that declares a member. */
  public static Class<?> owner(Member member) {
    return original(member.getDeclaringClass());
  }

  static Class<?> original(Class<?> type) {
    return type.isSynthetic() ? ClassOutline.original(type) : type;
  }

  public static boolean isOutlined(Member member) {
    return owner(member) != member.getDeclaringClass();
  }

  /** Tells whether the class only stands for one that is not on the class path. */
  public static boolean isAbsent(Class<?> type) {
    return type.isSynthetic() && ClassOutline.isInvented(type);
  }

  public static boolean mentionsAbsent(Executable executable) {
    return isOutlined(executable)
        && Stream.concat(
                Stream.of(executable.getParameterTypes()),
                executable instanceof Method method
                    ? Stream.of(method.getReturnType())
                    : Stream.empty())
            .anyMatch(ClassOutline::isInvented);
  }

  /** Returns the member, or its outline if its type arguments mention an absent class. */
  @SuppressWarnings("unchecked")
  public static <M extends Member> M withGenerics(M member) {
    try {
      if (member instanceof Field field) requirePresent(field.getGenericType());
      if (member instanceof Method method) requirePresent(method.getGenericReturnType());
      if (member instanceof Executable executable)
        requirePresent(executable.getGenericParameterTypes());
      return member;
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      Class<?> outline = ClassOutline.of(member.getDeclaringClass());
      if (outline == null) throw e;
      for (Member twin :
          member instanceof Field
              ? outline.getDeclaredFields()
              : member instanceof Method
                  ? outline.getDeclaredMethods()
                  : outline.getDeclaredConstructors()) {
        boolean same = member instanceof Constructor || twin.getName().equals(member.getName());
        if (same
            && (!(twin instanceof Executable other)
                || Arrays.equals(
                    other.getParameterTypes(), ((Executable) member).getParameterTypes())))
          return (M) twin;
      }
      throw e;
    }
  }

  /** Reflection loads the bounds of a wildcard only when they are asked for. */
  private static void requirePresent(Type... types) {
    for (Type type : types) {
      if (type instanceof Class) continue;
      if (type instanceof ParameterizedType generic)
        requirePresent(generic.getActualTypeArguments());
      if (type instanceof GenericArrayType array) requirePresent(array.getGenericComponentType());
      if (type instanceof WildcardType wildcard) {
        requirePresent(wildcard.getUpperBounds());
        requirePresent(wildcard.getLowerBounds());
      }
    }
  }

  /** Returns the superclass and then the interfaces, with their type arguments. */
  static List<Type> supertypes(Class<?> type) {
    try {
      List<Type> all = new ArrayList<>(List.of(type.getGenericInterfaces()));
      if (type.getGenericSuperclass() != null) all.add(0, type.getGenericSuperclass());
      requirePresent(all.toArray(new Type[0]));
      return all;
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      Class<?> outline = Declarations.original(type) == type ? ClassOutline.of(type) : null;
      if (outline == null) throw e;
      return supertypes(outline);
    }
  }

  private static Class<?> outline(Class<?> type, NoClassDefFoundError cause) {
    Class<?> outline = ClassOutline.of(type);
    if (outline == null) throw cause;
    return outline;
  }
}
