package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Implements an annotation from its values, with the equality that {@link Annotation} specifies.
 */
record SynthesizedAnnotation(Class<? extends Annotation> type, Map<String, Object> values)
    implements InvocationHandler {
  @Override
  public Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments) {
    if (arguments != null && arguments.length == 1) return isEqual(arguments[0]);
    return switch (method.getName()) {
      case "annotationType" -> type;
      // The hash of a one-element array is 31 more than that of its element.
      case "hashCode" ->
          values.entrySet().stream()
              .mapToInt(
                  entry ->
                      (127 * entry.getKey().hashCode())
                          ^ (Arrays.deepHashCode(new Object[] {entry.getValue()}) - 31))
              .sum();
      case "toString" ->
          values.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
              .collect(Collectors.joining(", ", "@" + type.getName() + "(", ")"));
      default -> copy(requireNonNull(values.get(method.getName())));
    };
  }

  private boolean isEqual(@Nullable Object other) {
    return type.isInstance(other)
        && values.entrySet().stream()
            .allMatch(
                entry ->
                    Objects.deepEquals(
                        entry.getValue(),
                        Annotations.value((Annotation) requireNonNull(other), entry.getKey())));
  }

  private static String text(Object value) {
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  private static Object copy(Object value) {
    if (!value.getClass().isArray()) return value;
    Object copy = Array.newInstance(value.getClass().getComponentType(), Array.getLength(value));
    System.arraycopy(value, 0, copy, 0, Array.getLength(value));
    return copy;
  }
}
