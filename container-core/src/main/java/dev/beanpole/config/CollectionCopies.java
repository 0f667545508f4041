package dev.beanpole.config;

import dev.beanpole.convert.TypeConverter;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a collection or a map into a new one of a chosen class. */
final class CollectionCopies {
  private CollectionCopies() {}

  /** Converts the elements too, if the class binds their type. */
  @SuppressWarnings("unchecked")
  static <T> T into(
      Class<? extends T> type, @Nullable Object source, String property, TypeConverter converter)
      throws ReflectiveOperationException {
    if (source == null) throw new IllegalArgumentException("set " + property);
    T copy = type == ArrayList.class ? type.cast(new ArrayList<>()) : Members.instantiate(type);
    if (source instanceof Map<?, ?> map) {
      Class<?> keys = bound(type, Map.class, 0);
      Class<?> values = bound(type, Map.class, 1);
      for (Map.Entry<?, ?> entry : map.entrySet())
        ((Map<@Nullable Object, @Nullable Object>) copy)
            .put(
                convert(entry.getKey(), keys, converter),
                convert(entry.getValue(), values, converter));
    } else {
      Class<?> items = bound(type, Collection.class, 0);
      for (Object item : (Collection<?>) source)
        ((Collection<@Nullable Object>) copy).add(convert(item, items, converter));
    }
    return copy;
  }

  /** The classes of {@code java.util} take any element. */
  private static Class<?> bound(Class<?> type, Class<?> container, int index) {
    return type.getPackageName().equals("java.util") && !type.getName().startsWith("java.util.Enum")
        ? Object.class
        : Types.raw(Types.argument(type, container, index));
  }

  private static @Nullable Object convert(
      @Nullable Object value, Class<?> wanted, TypeConverter converter) {
    return wanted == Object.class ? value : converter.convertIfNecessary(value, wanted);
  }

  @SuppressWarnings("unchecked")
  static <T> Class<? extends T> require(Class<? super T> kind, @Nullable Class<?> type) {
    if (type == null) throw new IllegalArgumentException("the target class must not be null");
    if (!kind.isAssignableFrom(type))
      throw new IllegalArgumentException(type.getName() + " is not a " + kind.getSimpleName());
    return (Class<? extends T>) type;
  }
}
