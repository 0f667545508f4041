package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds methods and calls them, also on classes that are not themselves accessible. */
public final class Members {
  private Members() {}

  /** Returns the methods of that name, of any access, that the class declares or inherits. */
  public static List<Method> named(Class<?> type, String name) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method : Declarations.methods(level)) {
        if (!method.getName().equals(name) || method.isBridge()) continue;
        boolean inherited =
            level == type || !level.isInterface() || !Modifier.isStatic(method.getModifiers());
        if (inherited && !isOverridden(method, found, type)) found.add(method);
      }
    }
    return found;
  }

  /** Tells whether one of the methods, all from lower in the hierarchy, overrides this one. */
  public static boolean isOverridden(Method method, List<Method> lower, Class<?> owner) {
    for (Method other : lower) {
      if (!other.getName().equals(method.getName())
          || other.getParameterCount() != method.getParameterCount()) continue;
      if (Arrays.equals(other.getParameterTypes(), method.getParameterTypes())) return true;
      if (Declarations.owner(other) != Declarations.owner(method)
          && erasures(other, owner).equals(erasures(method, owner))) return true;
    }
    return false;
  }

  private static List<Class<?>> erasures(Method method, Class<?> owner) {
    List<Class<?>> erased = new ArrayList<>();
    for (Type parameter : Types.parameters(method, owner)) erased.add(Types.raw(parameter));
    return erased;
  }

  /** Tells whether an interface has a method with the signature of this one. */
  public static boolean declares(Class<?> type, Method method) {
    for (Method declared : type.getMethods()) {
      if (declared.getName().equals(method.getName())
          && Arrays.equals(declared.getParameterTypes(), method.getParameterTypes())) return true;
    }
    return false;
  }

  /** Returns the names of the methods that the class declares or inherits, for suggestions. */
  public static Set<String> names(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Method method : Declarations.methods(level)) names.add(method.getName());
    }
    return names;
  }

  /**
   * Returns a form of the method that can be called. For a class that its module hides, that is the
   * declaration in a public supertype. If there is none, calling the result fails.
   */
  public static Method callable(Method method, Class<?> owner) {
    if (method.trySetAccessible()) return method;
    for (Class<?> supertype : Classes.hierarchy(owner)) {
      try {
        Method declared = supertype.getDeclaredMethod(method.getName(), method.getParameterTypes());
        if (!Modifier.isStatic(declared.getModifiers()) && declared.trySetAccessible())
          return declared;
      } catch (NoSuchMethodException | NoClassDefFoundError e) {
        // Not to be had at this level.
      }
    }
    return method;
  }

  /** Calls a constructor or method, and throws what it throws. */
  public static @Nullable Object call(
      Executable executable, @Nullable Object target, @Nullable Object... arguments)
      throws Throwable {
    if (Declarations.isOutlined(executable)) return callOutlined(executable, target, arguments);
    try {
      return executable instanceof Method method
          ? method.invoke(target, arguments)
          : ((Constructor<?>) executable).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /**
   * The compiler may pass generic varargs in an array of another supertype, which reflection
   * refuses.
   */
  public static @Nullable Object[] fitVarargs(Method method, @Nullable Object[] arguments) {
    if (!method.isVarArgs() || !(arguments[arguments.length - 1] instanceof Object[] rest))
      return arguments;
    Class<?> wanted = method.getParameterTypes()[arguments.length - 1];
    if (wanted.isInstance(rest)) return arguments;
    arguments[arguments.length - 1] =
        Arrays.copyOf(rest, rest.length, wanted.asSubclass(Object[].class));
    return arguments;
  }

  private static @Nullable Object callOutlined(
      Executable executable, @Nullable Object target, @Nullable Object[] arguments)
      throws Throwable {
    MethodHandle real = ClassOutline.link(executable);
    boolean hasReceiver =
        executable instanceof Method && !Modifier.isStatic(executable.getModifiers());
    return (hasReceiver ? real.bindTo(target) : real).invokeWithArguments(arguments);
  }

  public static @Nullable Object get(Field field, @Nullable Object target)
      throws ReflectiveOperationException {
    field.trySetAccessible();
    if (!Declarations.isOutlined(field)) return field.get(target);
    return Modifier.isStatic(field.getModifiers())
        ? ClassOutline.link(field).get()
        : ClassOutline.link(field).get(target);
  }

  /** Sets an instance field that has been made accessible. */
  public static void set(Field field, Object target, @Nullable Object value)
      throws ReflectiveOperationException {
    if (Declarations.isOutlined(field)) ClassOutline.link(field).set(target, value);
    else field.set(target, value);
  }

  /** Makes an instance with the constructor that takes no arguments, whatever its access. */
  public static <T> T instantiate(Class<T> type) throws ReflectiveOperationException {
    Constructor<?> constructor = Declarations.constructor(type);
    if (constructor == null) throw new NoSuchMethodException(type.getName() + ".<init>()");
    constructor.trySetAccessible();
    if (!Declarations.isOutlined(constructor)) return type.cast(constructor.newInstance());
    try {
      return type.cast(requireNonNull(call(constructor, null)));
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }

  /** Returns a signature for messages, such as {@code Pool(String url, int size)}. */
  public static String signature(Executable executable, @Nullable List<String> names) {
    String name =
        executable instanceof Method
            ? executable.getName()
            : Types.name(Classes.userClass(Declarations.owner(executable)));
    StringJoiner out = new StringJoiner(", ", name + "(", ")");
    List<Type> types = Types.parameters(executable, Declarations.owner(executable));
    for (int i = 0; i < types.size(); i++)
      out.add(Types.name(types.get(i)) + (names == null ? "" : " " + names.get(i)));
    return out.toString();
  }
}
