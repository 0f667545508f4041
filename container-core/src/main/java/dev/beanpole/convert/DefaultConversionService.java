package dev.beanpole.convert;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-in conversions plus your own converters. It also splits comma-separated text into
 * collections, prints values, and uses {@code valueOf}, {@code of} and {@code from} methods.
 */
public class DefaultConversionService implements ConversionService {
  private record Pair(Class<?> source, Class<?> target) {}

  private final Map<Pair, Converter<Object, ?>> converters = new ConcurrentHashMap<>();

  public DefaultConversionService() {}

  /** Adds a converter whose class states its types. A lambda needs the other form. */
  public void addConverter(Converter<?, ?> converter) {
    Type source = Types.argument(Proxies.targetClass(converter), Converter.class, 0);
    Type target = Types.argument(Proxies.targetClass(converter), Converter.class, 1);
    if (source instanceof TypeVariable || target instanceof TypeVariable) {
      throw new IllegalArgumentException(
          converter.getClass().getName()
              + " does not state what it converts; use addConverter(source, target, converter)");
    }
    add(Types.raw(source), Types.raw(target), converter);
  }

  public <S, T> void addConverter(
      Class<S> source, Class<T> target, Converter<? super S, ? extends T> converter) {
    add(source, target, converter);
  }

  @SuppressWarnings("unchecked")
  private void add(Class<?> source, Class<?> target, Converter<?, ?> converter) {
    converters.put(
        new Pair(Classes.wrap(source), Classes.wrap(target)), (Converter<Object, ?>) converter);
  }

  /** Removes a converter that was added. */
  public void removeConvertible(Class<?> source, Class<?> target) {
    converters.remove(new Pair(Classes.wrap(source), Classes.wrap(target)));
  }

  @Override
  public boolean canConvert(@Nullable Class<?> sourceType, Class<?> targetType) {
    return sourceType == null || find(Classes.wrap(sourceType), Classes.wrap(targetType)) != null;
  }

  /** Converts the value, or throws {@link TypeMismatchException}. */
  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable T convert(@Nullable Object source, Class<T> targetType) {
    try {
      return (T) apply(source, targetType);
    } catch (Mismatch e) {
      throw e.toException(null);
    }
  }

  private @Nullable Object apply(@Nullable Object source, Class<?> target) {
    Object result = target == Optional.class ? Optional.empty() : null;
    if (source != null) {
      Converter<Object, ?> converter = find(source.getClass(), Classes.wrap(target));
      if (converter == null) throw new Mismatch(source, target, "no converter fits");
      try {
        result = converter.convert(source);
      } catch (RuntimeException e) {
        throw Mismatch.thrownBy("the converter", source, target, e);
      }
    }
    if (result == null && target.isPrimitive()) throw new Mismatch(source, target, "it is empty");
    return result;
  }

  private @Nullable Converter<Object, ?> find(Class<?> source, Class<?> target) {
    if (!converters.isEmpty()) {
      List<Class<?>> sources = Classes.hierarchy(source);
      sources.remove(Object.class);
      sources.add(Object.class);
      for (Class<?> from : sources) {
        Converter<Object, ?> own = converters.get(new Pair(from, target));
        if (own != null) return own;
      }
    }
    if (target.isAssignableFrom(source)) return value -> value;
    if (target == Optional.class) return Optional::of;
    boolean several = source.isArray() || Collection.class.isAssignableFrom(source);
    if (target.isArray() || Collection.class.isAssignableFrom(target)) {
      boolean elementsFit =
          !target.isArray() || several || canConvert(source, target.getComponentType());
      return elementsFit ? value -> toSeveral(value, target) : null;
    }
    if (several && source.isArray() && !canConvert(source.getComponentType(), target)) return null;
    if (several && !Map.class.isAssignableFrom(target))
      return value -> fromSeveral(requireNonNull(Containers.items(value)), target);
    return SingleConverters.find(source, target);
  }

  private @Nullable Object toSeveral(Object value, Class<?> target) {
    Collection<?> items = Containers.items(value);
    if (items == null)
      items = value instanceof String text ? Strings.commaSeparated(text) : List.of(value);
    List<@Nullable Object> converted = new ArrayList<>();
    for (Object item : items)
      converted.add(target.isArray() ? apply(item, target.getComponentType()) : item);
    return new Conversions()
        .convert(
            converted,
            target == Collection.class && !value.getClass().isArray() ? Set.class : target,
            null);
  }

  private @Nullable Object fromSeveral(Collection<?> items, Class<?> target) {
    if (target != String.class)
      return items.isEmpty() ? null : apply(items.iterator().next(), target);
    StringJoiner joined = new StringJoiner(",");
    for (Object item : items) joined.add(String.valueOf(apply(item, String.class)));
    return joined.toString();
  }
}
