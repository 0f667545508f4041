package dev.beanpole.convert;

import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Scalars;
import dev.beanpole.internal.reflect.Members;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The default service's conversions between single values. */
final class SingleConverters {
  private SingleConverters() {}

  static @Nullable Converter<Object, ?> find(Class<?> source, Class<?> target) {
    boolean number = Number.class.isAssignableFrom(source);
    if (Enum.class.isAssignableFrom(source) && target == String.class)
      return value -> ((Enum<?>) value).name();
    if (Enum.class.isAssignableFrom(source) && target == Integer.class)
      return value ->
          List.of(((Enum<?>) value).getDeclaringClass().getEnumConstants()).indexOf(value);
    if (source == Integer.class && target.isEnum())
      return value -> target.getEnumConstants()[(Integer) value];
    if (number && target == Character.class) return value -> (char) ((Number) value).shortValue();
    if (source == Character.class && isNumber(target))
      return value -> Scalars.convert((int) (Character) value, target);
    boolean parsed =
        source == String.class
            && (target.isEnum() || target == Properties.class || Scalars.handles(target));
    if (parsed
        || (number && isNumber(target))
        || (Map.class.isAssignableFrom(source) && Map.class.isAssignableFrom(target))) {
      return value -> new Conversions().convert(value, target, null);
    }
    if (target == String.class) {
      boolean prints =
          number
              || CharSequence.class.isAssignableFrom(source)
              || Scalars.handles(source)
              || Charset.class.isAssignableFrom(source)
              || factory(String.class, source) != null;
      return prints ? Object::toString : null;
    }
    Executable factory = factory(source, target);
    return factory == null ? null : value -> call(factory, value, target);
  }

  private static boolean isNumber(Class<?> type) {
    return Number.class.isAssignableFrom(type) && Scalars.handles(type);
  }

  /** Finds {@code source.toTarget()}, a static factory on the target, or a constructor. */
  private static @Nullable Executable factory(Class<?> source, Class<?> target) {
    for (Method method : source.getMethods()) {
      if (method.getName().equals("to" + target.getSimpleName())
          && method.getParameterCount() == 0
          && target.isAssignableFrom(method.getReturnType()))
        return Members.callable(method, source);
    }
    for (String name : List.of("valueOf", "of", "from")) {
      for (Method method : target.getMethods()) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers())
            && takes(method, source)
            && target.isAssignableFrom(method.getReturnType()))
          return Members.callable(method, target);
      }
    }
    for (Constructor<?> constructor : target.getConstructors()) {
      if (takes(constructor, source)
          && !Modifier.isAbstract(target.getModifiers())
          && constructor.trySetAccessible()) return constructor;
    }
    return null;
  }

  private static boolean takes(Executable executable, Class<?> source) {
    return executable.getParameterCount() == 1 && executable.getParameterTypes()[0] == source;
  }

  private static @Nullable Object call(Executable factory, Object value, Class<?> target) {
    try {
      return factory.getParameterCount() == 0
          ? Members.call(factory, value)
          : Members.call(factory, null, value);
    } catch (Throwable e) {
      throw Mismatch.thrownBy(factory.getName(), value, target, e);
    }
  }
}
