package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads classes by the names that people write, and relates primitives to their wrappers. */
public final class Classes {
  private static final Class<?>[] PRIMITIVES = {
    int.class,
    long.class,
    boolean.class,
    double.class,
    float.class,
    short.class,
    byte.class,
    char.class,
    void.class
  };
  private static final Class<?>[] WRAPPERS = {
    Integer.class,
    Long.class,
    Boolean.class,
    Double.class,
    Float.class,
    Short.class,
    Byte.class,
    Character.class,
    Void.class
  };

  private Classes() {}

  public static ClassLoader defaultLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    if (loader == null) loader = Classes.class.getClassLoader();
    return loader != null ? loader : ClassLoader.getSystemClassLoader();
  }

  /**
   * Loads a class without initialising it. Understands {@code int}, {@code String[]}, and a dot
   * before the name of a nested class.
   */
  public static Class<?> forName(String written, ClassLoader loader) throws ClassNotFoundException {
    String name = written.strip();
    if (name.endsWith("[]"))
      return forName(name.substring(0, name.length() - 2), loader).arrayType();
    int dot = name.lastIndexOf('.');
    if (dot < 0) {
      for (Class<?> primitive : PRIMITIVES) {
        if (primitive.getName().equals(name)) return primitive;
      }
    }
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException missing) {
      // Only a capitalised segment can be an enclosing class.
      for (;
          dot > 0 && Character.isUpperCase(name.charAt(name.lastIndexOf('.', dot - 1) + 1));
          dot = name.lastIndexOf('.')) {
        name = name.substring(0, dot) + '$' + name.substring(dot + 1);
        Class<?> nested = find(name, loader);
        if (nested != null) return nested;
      }
      throw missing;
    }
  }

  /** Loads a class by its binary name, or returns null if it is absent or cannot be linked. */
  public static @Nullable Class<?> find(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  public static Class<?> wrap(Class<?> type) {
    if (type.isPrimitive()) {
      for (int i = 0; i < PRIMITIVES.length; i++) {
        if (PRIMITIVES[i] == type) return WRAPPERS[i];
      }
    }
    return type;
  }

  public static boolean isPrimitiveOrWrapper(Class<?> type) {
    for (Class<?> wrapper : WRAPPERS) {
      if (wrapper == type) return true;
    }
    return type.isPrimitive();
  }

  /** Tells whether the value can be passed as the type without conversion. */
  public static boolean accepts(Class<?> type, @Nullable Object value) {
    return value == null ? !type.isPrimitive() : wrap(type).isInstance(value);
  }

  /** Tells whether the class belongs to the Java platform. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Returns the class, its superclasses, and then all their interfaces. */
  public static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) all.add(level);
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        if (!all.contains(implemented)) all.add(implemented);
      }
    }
    return all;
  }

  /** Returns the class that the user wrote, for a subclass that the container generated. */
  public static Class<?> userClass(Class<?> type) {
    if (!type.isSynthetic() || !type.getName().contains("$$Beanpole")) return type;
    return type.getInterfaces().length > 0
        ? type.getInterfaces()[0]
        : requireNonNull(type.getSuperclass());
  }

  /** Tells whether a {@code type} attribute names the class, fully or by its simple name. */
  public static boolean isNamed(Class<?> type, String name) {
    return name.equals(type.getTypeName())
        || name.equals(type.getSimpleName())
        || name.equals(type.getCanonicalName());
  }

  /** Tells whether a class may be a proxy's. It spares most objects a closer look. */
  public static boolean isGenerated(Class<?> type) {
    return type.isSynthetic() || java.lang.reflect.Proxy.isProxyClass(type);
  }
}
