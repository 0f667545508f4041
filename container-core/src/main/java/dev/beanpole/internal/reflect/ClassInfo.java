package dev.beanpole.internal.reflect;

import dev.beanpole.internal.text.Strings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The constructors and JavaBeans properties of a class, found without {@code java.beans}. */
public final class ClassInfo {
  /**
   * A setter or getter, ready to call, with the property's type as the class binds it.
   *
   * @param paired whether this is the one of several setters that has the getter's type
   */
  public record Accessor(String property, Method method, Type type, boolean paired) {}

  private final Class<?> type;
  private final ClassCache classes;
  // Each is computed on first use; a race computes the same value twice.
  private volatile @Nullable List<Executable> constructors;
  private volatile @Nullable Map<String, List<Method>> methodsByProperty;
  private final Map<String, List<Accessor>> setters = new ConcurrentHashMap<>();

  private final Map<String, Accessor> getters = new ConcurrentHashMap<>();
  private final Map<Executable, List<Type>> parameters = new ConcurrentHashMap<>();

  private final Map<Executable, MethodHandle> handles = new ConcurrentHashMap<>();

  ClassInfo(Class<?> type, ClassCache classes) {
    this.type = type;
    this.classes = classes;
  }

  /**
   * Returns the parameter types of one of the class's constructors or methods, as it binds them.
   */
  public List<Type> parameters(Executable executable) {
    List<Type> known = parameters.get(executable);
    if (known == null) {
      known = Types.parameters(executable, type);
      parameters.put(executable, known);
    }
    return known;
  }

  public List<Executable> constructors() {
    List<Executable> found = constructors;
    return found != null ? found : findConstructors();
  }

  private List<Executable> findConstructors() {
    List<Executable> found = new ArrayList<>();
    for (Constructor<?> constructor : Declarations.constructors(type)) {
      // A private constructor of the JDK's cannot be called, so it must not win an overload.
      if (!constructor.isSynthetic() && (constructor.trySetAccessible() || !Classes.isJdk(type)))
        found.add(constructor);
    }
    constructors = found;
    return found;
  }

  /**
   * Returns the property's setters. Of several overloads, the one that agrees with the getter comes
   * first and the rest follow as they are declared.
   */
  public List<Accessor> setters(String property) {
    List<Accessor> found = setters.get(property);
    return found != null ? found : property.indexOf('.') >= 0 ? List.of() : findSetters(property);
  }

  private List<Accessor> findSetters(String property) {
    List<Method> methods = new ArrayList<>(1);
    for (Method method : methods(property)) {
      if (method.getParameterCount() == 1) methods.add(method);
    }
    if (methods.isEmpty()) return List.of();
    List<Accessor> found =
        methods.size() == 1
            ? List.of(setter(property, methods.get(0)))
            : overloads(property, methods.get(0).getName());
    setters.put(property, found);
    return found;
  }

  private Accessor setter(String property, Method method) {
    return new Accessor(property, Members.callable(method, type), parameterType(method), false);
  }

  /**
   * Returns a handle for a constructor or setter that reflection has called. A constructor's takes
   * an array of arguments, and a setter's the bean and the value. It pays off only after many
   * calls.
   */
  public MethodHandle handle(Executable executable) {
    return handles.computeIfAbsent(executable, ClassInfo::unreflect);
  }

  private static MethodHandle unreflect(Executable executable) {
    try {
      if (executable instanceof Constructor<?> constructor)
        return MethodHandles.lookup()
            .unreflectConstructor(constructor)
            .asFixedArity()
            .asType(MethodType.genericMethodType(constructor.getParameterCount()))
            .asSpreader(Object[].class, constructor.getParameterCount());
      MethodHandle setter = MethodHandles.lookup().unreflect((Method) executable).asFixedArity();
      if (Modifier.isStatic(executable.getModifiers()))
        setter = MethodHandles.dropArguments(setter, 0, Object.class);
      return setter.asType(MethodType.methodType(void.class, Object.class, Object.class));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("reflection could call " + executable, e);
    }
  }

  private List<Accessor> overloads(String property, String name) {
    List<Method> real = new ArrayList<>();
    for (Method method : Members.named(type, name)) {
      if (method.getParameterCount() == 1 && Modifier.isPublic(method.getModifiers()))
        real.add(method);
    }
    if (real.size() > 1) real.sort(classes::byDeclaration);
    Accessor getter = real.size() > 1 ? getter(property) : null;
    List<Accessor> found = new ArrayList<>();
    for (Method method : real) {
      Accessor setter = setter(property, method);
      boolean agrees = getter != null && Types.raw(getter.type()) == Types.raw(setter.type());
      if (agrees) found.add(0, new Accessor(property, setter.method, setter.type, true));
      else found.add(setter);
    }
    return found;
  }

  private Type parameterType(Method setter) {
    return Types.parameters(withGenerics(setter), type).get(0);
  }

  /** A public class inherits from a package-private one through bridges that lose the generics. */
  private Method withGenerics(Method method) {
    if (method.isBridge()) {
      for (Method real : Members.named(type, method.getName())) {
        if (Arrays.equals(real.getParameterTypes(), method.getParameterTypes())) return real;
      }
    }
    return method;
  }

  public @Nullable Accessor getter(String property) {
    Accessor known = getters.get(property);
    if (known == null) {
      known = findGetter(property);
      if (known != null) getters.put(property, known);
    }
    return known;
  }

  private @Nullable Accessor findGetter(String property) {
    Method best = null;
    for (Method method : methods(property)) {
      if (method.getParameterCount() != 0) continue;
      if (best == null
          || (best.isBridge() && !method.isBridge())
          || (method.getName().startsWith("is") && !best.getName().startsWith("is"))) best = method;
    }
    if (best == null) best = plainAccessor(property);
    return best == null
        ? null
        : new Accessor(
            property, Members.callable(best, type), Types.result(withGenerics(best), type), false);
  }

  /** Returns the names of the writable or the readable properties, sorted. */
  public SortedSet<String> propertyNames(boolean writable) {
    SortedSet<String> names = new TreeSet<>();
    for (Map.Entry<String, List<Method>> entry : methodsByProperty().entrySet()) {
      for (Method method : entry.getValue()) {
        if (method.getParameterCount() == (writable ? 1 : 0)) names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Returns the name as the class spells it: the first letter may be written in either case. */
  public String spelling(String property) {
    Map<String, List<Method>> all = methodsByProperty();
    if (all.containsKey(property) || property.isEmpty()) return property;
    String lower = Character.toLowerCase(property.charAt(0)) + property.substring(1);
    return all.containsKey(lower) ? lower : Strings.capitalize(property);
  }

  private List<Method> methods(String property) {
    return methodsByProperty().getOrDefault(spelling(property), List.of());
  }

  private Map<String, List<Method>> methodsByProperty() {
    Map<String, List<Method>> found = methodsByProperty;
    if (found == null) {
      found = new HashMap<>();
      for (Method method : Declarations.publicMethods(type)) {
        String property = propertyOf(method);
        if (property == null) continue;
        List<Method> methods = found.get(property);
        if (methods == null) {
          methods = new ArrayList<>(2);
          found.put(property, methods);
        }
        methods.add(method);
      }
      methodsByProperty = found;
    }
    return found;
  }

  private @Nullable String propertyOf(Method method) {
    String name = method.getName();
    if (method.getParameterCount() == 1)
      return name.length() > 3 && name.startsWith("set")
          ? Strings.decapitalize(name.substring(3))
          : null;
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() != 0
        || result == void.class
        || Modifier.isStatic(method.getModifiers())) return null;
    if (name.length() > 3 && name.startsWith("get")) return Strings.decapitalize(name.substring(3));
    if (name.length() > 2 && name.startsWith("is") && Classes.wrap(result) == Boolean.class)
      return Strings.decapitalize(name.substring(2));
    return null;
  }

  /** Finds an accessor in the style of records: a public method named after a field. */
  private @Nullable Method plainAccessor(String property) {
    Method method = classes.methodsOf(type).publicWithoutArguments(property);
    if (method == null || method.getReturnType() == void.class) return null;
    for (Class<?> level : Classes.hierarchy(type)) {
      for (Field field : Declarations.fields(level)) {
        if (field.getName().equals(property)
            && !Modifier.isStatic(field.getModifiers())
            && !classes.methodsOf(level).named(property).isEmpty()) return method;
      }
    }
    return null;
  }
}
