package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's declarations say and Java's reflection does not show. It asks the application's own
 * kotlin-reflect, so we depend on nothing. Without that jar, a Kotlin class is a class like any
 * other.
 */
public final class Kotlin {
  private final Class<?> mapping;

  private Kotlin(Class<?> mapping) {
    this.mapping = mapping;
  }

  /** Returns null unless the member is Kotlin's, and can be asked about. */
  public static @Nullable Kotlin of(Member member) {
    Class<?> owner = Declarations.owner(member);
    if (Classes.isJdk(owner) || Declarations.isOutlined(member)) return null;
    for (Annotation annotation : owner.getDeclaredAnnotations()) {
      if (!annotation.annotationType().getName().equals("kotlin.Metadata")) continue;
      try {
        return new Kotlin(
            Class.forName("kotlin.reflect.jvm.ReflectJvmMapping", true, owner.getClassLoader()));
      } catch (ClassNotFoundException e) {
        return null;
      }
    }
    return null;
  }

  public boolean isNullable(Field field) {
    Object property = ask(mapping, "getKotlinProperty", null, field);
    return property != null
        && is("KType", "isMarkedNullable", get("KCallable", "getReturnType", property));
  }

  public boolean isNullable(Executable executable, int index) {
    Object parameter = parameter(executable, index);
    return parameter != null
        && is("KType", "isMarkedNullable", get("KParameter", "getType", parameter));
  }

  public boolean hasDefault(Executable executable, int index) {
    Object parameter = parameter(executable, index);
    return parameter != null && is("KParameter", "isOptional", parameter);
  }

  /**
   * Tells whether Java sees only this constructor, and the one without parameters that its defaults
   * bring.
   */
  public boolean isPrimary(Executable constructor) {
    Object owner =
        ask(
            load("kotlin.jvm.JvmClassMappingKt"),
            "getKotlinClass",
            null,
            constructor.getDeclaringClass());
    Object primary =
        owner == null ? null : ask(type("full.KClasses"), "getPrimaryConstructor", null, owner);
    return primary != null && primary.equals(function(constructor));
  }

  /** Makes a call in which null stands for a parameter's default, if it has one. */
  public @Nullable Object call(
      Executable executable, @Nullable Object target, @Nullable Object[] arguments)
      throws Throwable {
    Object function = function(executable);
    if (function == null
        || IntStream.range(0, arguments.length)
            .noneMatch(i -> arguments[i] == null && hasDefault(executable, i)))
      return Members.call(executable, target, arguments);
    List<?> parameters = parameters(function);
    Map<Object, @Nullable Object> given = new HashMap<>();
    int first = parameters.size() - arguments.length;
    if (first > 0) given.put(parameters.get(0), target);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] != null || !hasDefault(executable, i))
        given.put(parameters.get(first + i), arguments[i]);
    }
    ask(type("jvm.KCallablesJvm"), "setAccessible", null, function, true);
    try {
      return Members.call(type("KCallable").getMethod("callBy", Map.class), function, given);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private @Nullable Object function(Executable executable) {
    return ask(mapping, "getKotlinFunction", null, executable);
  }

  private List<?> parameters(Object function) {
    return (List<?>) get("KCallable", "getParameters", function);
  }

  /** A method's list starts with its receiver, which Java does not count. */
  private @Nullable Object parameter(Executable executable, int index) {
    Object function = function(executable);
    List<?> all = function == null ? List.of() : parameters(function);
    int first = all.size() - executable.getParameterCount();
    return first < 0 ? null : all.get(first + index);
  }

  private boolean is(String type, String method, Object target) {
    return Boolean.TRUE.equals(get(type, method, target));
  }

  private Object get(String type, String method, Object target) {
    return requireNonNull(ask(type(type), method, target));
  }

  private Class<?> type(String name) {
    return load("kotlin.reflect." + name);
  }

  private Class<?> load(String name) {
    try {
      return Class.forName(name, true, mapping.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new TypeNotPresentException(name, e);
    }
  }

  private static @Nullable Object ask(
      Class<?> type, String name, @Nullable Object target, Object... arguments) {
    for (Method method : type.getMethods()) {
      if (!method.getName().equals(name)
          || (arguments.length > 0 && !method.getParameterTypes()[0].isInstance(arguments[0])))
        continue;
      try {
        return method.invoke(target, arguments);
      } catch (ReflectiveOperationException e) {
        // It refuses the members that its compiler made up, such as those of a file's facade.
        return null;
      }
    }
    return null;
  }
}
