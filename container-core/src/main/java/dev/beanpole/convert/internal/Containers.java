package dev.beanpole.convert.internal;

import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Converts to arrays, collections and maps, element by element. */
public final class Containers {
  private Containers() {}

  public static boolean handles(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  static Object convert(Object value, Type type, @Nullable String path, Conversions conversions) {
    Class<?> raw = Types.raw(type);
    try {
      if (raw.isArray()) return toArray(value, type, path, conversions);
      return Map.class.isAssignableFrom(raw)
          ? toMap(value, type, path, conversions)
          : toCollection(value, type, path, conversions);
    } catch (Mismatch e) {
      throw value instanceof String text && e.value() != text ? e.within(text, type) : e;
    }
  }

  /** Views an array or a collection as a collection, or returns null for anything else. */
  public static @Nullable Collection<?> items(Object value) {
    if (value instanceof Collection<?> collection) return collection;
    if (!value.getClass().isArray()) return null;
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(value); i++) items.add(Array.get(value, i));
    return items;
  }

  private static Object toArray(
      Object value, Type type, @Nullable String path, Conversions conversions) {
    Type component = Types.component(type);
    Class<?> element = Types.raw(component);
    if (Types.raw(type) == value.getClass()
        && component instanceof Class
        && !conversions.isCustomized()) return value;
    if (value instanceof String text && element == byte.class)
      return text.getBytes(Charset.defaultCharset());
    if (value instanceof String text && element == char.class) return text.toCharArray();
    Collection<?> items = items(value);
    if (items == null)
      items =
          value instanceof String text && splits(element)
              ? Strings.commaSeparated(text)
              : List.of(value);
    if (conversions.isResource(element)) items = Locations.expand(items, conversions);
    Object array = Array.newInstance(element, items.size());
    boolean same = Types.raw(type) == value.getClass();
    boolean complete = true;
    int index = 0;
    for (Object item : items) {
      Object converted = conversions.convert(item, component, indexed(path, index, conversions));
      same &= element.isPrimitive() ? Objects.equals(converted, item) : converted == item;
      if (converted instanceof Standin) complete = false;
      else Array.set(array, index, converted);
      index++;
    }
    return same ? value : complete ? array : new Standin(type, true);
  }

  private static boolean splits(Class<?> element) {
    return element == String.class
        || element == Class.class
        || element.isEnum()
        || element.isPrimitive();
  }

  private static Object toCollection(
      Object value, Type type, @Nullable String path, Conversions conversions) {
    Class<?> raw = Types.raw(type);
    Type element = Types.argument(type, Collection.class, 0);
    Class<?> elementClass = Types.raw(element);

    if (raw.isInstance(value) && elementClass == Object.class && !conversions.isCustomized())
      return value;
    if (value instanceof Map && !elementClass.isInstance(value))
      throw new Mismatch(value, type, "");
    Collection<?> items = items(value);
    if (items == null)
      items =
          value instanceof String text && (elementClass == Class.class || elementClass.isEnum())
              ? Strings.commaSeparated(text)
              : List.of(value);
    List<@Nullable Object> converted = new ArrayList<>(items.size());
    boolean same = raw.isInstance(value);
    for (Object item : items) {
      Object result =
          conversions.convert(item, element, indexed(path, converted.size(), conversions));
      same &= result == item;
      converted.add(result);
    }
    if (same) return value;
    if (conversions.isDry() && !isHarmless(raw, converted)) return new Standin(type, true);
    try {
      Collection<@Nullable Object> result = newCollection(raw, elementClass, value);
      result.addAll(converted);
      return result;
    } catch (ReflectiveOperationException e) {
      throw new Mismatch(value, type, "it has no constructor without parameters");
    } catch (RuntimeException e) {
      throw Mismatch.refused(value, type, "it refuses the elements", e);
    }
  }

  /**
   * A configurer that is made for a check needs its real names and classes, and gathering those
   * runs none of the user's code.
   */
  private static boolean isHarmless(Class<?> type, List<@Nullable Object> items) {
    return (type == Set.class || type == List.class)
        && items.stream().allMatch(item -> item instanceof String || item instanceof Class);
  }

  @SuppressWarnings({"unchecked", "rawtypes", "JdkObsolete"})
  private static Collection<@Nullable Object> newCollection(
      Class<?> type, Class<?> element, Object source) throws ReflectiveOperationException {
    if (type == EnumSet.class) return EnumSet.noneOf((Class) element);
    if (!type.isInterface() && !Modifier.isAbstract(type.getModifiers()))
      return (Collection<@Nullable Object>) Members.instantiate(type);
    if (source instanceof SortedSet<?> && type.isAssignableFrom(TreeSet.class))
      return new TreeSet<>();
    if (type.isAssignableFrom(ArrayList.class)
        && !(source instanceof Set && type.isInstance(source))) {
      // A lone value or an array becomes a set when any collection will do.
      return type == Collection.class && !(source instanceof Collection)
          ? new LinkedHashSet<>()
          : new ArrayList<>();
    }
    if (type.isAssignableFrom(LinkedHashSet.class)) return new LinkedHashSet<>();
    if (type.isAssignableFrom(TreeSet.class)) return new TreeSet<>();
    if (type.isAssignableFrom(LinkedList.class)) return new LinkedList<>();
    throw new NoSuchMethodException();
  }

  private static Object toMap(
      Object value, Type type, @Nullable String path, Conversions conversions) {
    Class<?> raw = Types.raw(type);
    if (value instanceof String text && raw == Properties.class) return properties(text);
    if (!(value instanceof Map<?, ?> map)) throw new Mismatch(value, type, "");
    Type keyType = Types.argument(type, Map.class, 0);
    Type valueType = Types.argument(type, Map.class, 1);
    boolean same = raw.isInstance(value);
    if (same
        && Types.raw(keyType) == Object.class
        && Types.raw(valueType) == Object.class
        && !conversions.isCustomized()) return value;
    Map<@Nullable Object, @Nullable Object> converted = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = conversions.convert(entry.getKey(), keyType, null);
      try {
        Object result =
            conversions.convert(entry.getValue(), valueType, indexed(path, key, conversions));
        same &= key == entry.getKey() && result == entry.getValue();
        converted.put(key, result);
      } catch (Mismatch e) {
        throw e.under(entry.getKey());
      }
    }
    if (same) return value;
    // A configurer that is made for a check needs its real properties.
    if (conversions.isDry() && raw != Properties.class) return new Standin(type, true);
    try {
      Map<@Nullable Object, @Nullable Object> result = newMap(raw, Types.raw(keyType), value);
      result.putAll(converted);
      return result;
    } catch (ReflectiveOperationException e) {
      throw new Mismatch(value, type, "it has no constructor without parameters");
    } catch (RuntimeException e) {
      throw Mismatch.refused(value, type, "it refuses the entries", e);
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private static Map<@Nullable Object, @Nullable Object> newMap(
      Class<?> type, Class<?> key, Object source) throws ReflectiveOperationException {
    if (type == EnumMap.class) return new EnumMap(key);
    if (!type.isInterface() && !Modifier.isAbstract(type.getModifiers()))
      return (Map<@Nullable Object, @Nullable Object>) Members.instantiate(type);
    if (type.isAssignableFrom(LinkedHashMap.class) && !(source instanceof SortedMap))
      return new LinkedHashMap<>();
    if (type.isAssignableFrom(TreeMap.class)) return new TreeMap<>();
    if (type.isAssignableFrom(ConcurrentHashMap.class)) return new ConcurrentHashMap<>();
    throw new NoSuchMethodException();
  }

  /** Makes an empty container for a path to grow into. */
  static Object empty(Type type) throws ReflectiveOperationException {
    Class<?> raw = Types.raw(type);
    if (raw.isArray()) return Array.newInstance(raw.getComponentType(), 0);
    if (Map.class.isAssignableFrom(raw))
      return newMap(raw, Types.raw(Types.argument(type, Map.class, 0)), raw);
    return newCollection(raw, Types.raw(Types.argument(type, Collection.class, 0)), List.of());
  }

  private static Properties properties(String text) {
    try {
      Properties properties = new Properties();
      properties.load(new StringReader(text));
      return properties;
    } catch (IOException | IllegalArgumentException e) {
      throw Mismatch.refused(text, Properties.class, "it has a malformed escape", e);
    }
  }

  private static @Nullable String indexed(
      @Nullable String path, @Nullable Object key, Conversions conversions) {
    return path == null || !conversions.isCustomized() ? null : path + "[" + key + "]";
  }
}
