package dev.beanpole.convert.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.InvalidPropertyException;
import dev.beanpole.error.NotReadablePropertyException;
import dev.beanpole.error.NotWritablePropertyException;
import dev.beanpole.error.NullValueInNestedPathException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes one object's properties by path. */
public final class PathAccess {
  /** A place that holds a value: a property of an object, or a slot of a container. */
  private record Place(Object owner, Type ownerType, int step, @Nullable Place above) {}

  private final Object root;
  private final PropertyPath path;
  private final ClassCache classes;
  private final Conversions conversions;
  private final boolean grow;
  private final int growLimit;

  /** With {@code grow}, a null on the way is replaced by a new object. */
  public PathAccess(
      Object root,
      String path,
      ClassCache classes,
      Conversions conversions,
      boolean grow,
      int growLimit) {
    this.root = root;
    PropertyPath parsed = PropertyPath.parse(path);
    if (parsed == null)
      throw new NotWritablePropertyException(
          root.getClass(),
          path,
          Problems.error("bad-path", "'" + path + "' is not a valid property path", null));
    this.path = parsed;
    this.classes = classes;
    this.conversions = conversions;
    this.grow = grow;
    this.growLimit = growLimit;
  }

  public @Nullable Object get() {
    Place place = last();
    return step(place).keyed() && grow ? readOrGrow(place) : read(place);
  }

  /** Converts the value and stores it. A {@link Mismatch} is left to the caller to word. */
  public void set(@Nullable Object value) {
    Place place = last();
    if (step(place).keyed()) {
      write(place, conversions.convert(value, typeAt(place), path.text()));
      return;
    }
    Setters.Bound bound =
        Setters.bind(setters(place), value, place.ownerType, path.text(), conversions);
    call(bound.setter().method(), place, bound.value());
  }

  /** Returns the type of the property, or null if it has neither getter nor setter. */
  public @Nullable Class<?> type() {
    Place place = last();
    if (step(place).keyed()) {
      Object present = read(place);
      return present != null ? present.getClass() : Types.raw(typeAt(place));
    }
    return isReadable() || isWritable() ? Types.raw(typeAt(place)) : null;
  }

  public boolean isReadable() {
    Place place = last();
    if (!step(place).keyed()) return info(place).getter(step(place).name()) != null;
    read(place);
    return true;
  }

  public boolean isWritable() {
    Place place = last();
    return step(place).keyed() ? isReadable() : !info(place).setters(step(place).name()).isEmpty();
  }

  /**
   * Tells whether a getter leads into the platform's class machinery, which paths may not enter.
   */
  public static boolean isForbidden(ClassInfo.Accessor getter) {
    Class<?> type = Types.raw(getter.type());
    boolean machinery =
        getter.method().getName().equals("getClass")
            || ClassLoader.class.isAssignableFrom(type)
            || type == Module.class
            || type == java.security.ProtectionDomain.class;
    return machinery && Classes.isJdk(getter.method().getDeclaringClass());
  }

  private Place last() {
    Place place = new Place(root, root.getClass(), 0, null);
    for (int i = 1; i < path.steps().size(); i++) {
      if (!step(place).keyed() && isForbidden(getter(place)))
        throw invalid(
            "forbidden-path", "a path may not lead through '" + step(place).name() + "'", null);
      Object next = readOrGrow(place);
      Type type = typeAt(place);
      if (next instanceof Optional<?> optional) {
        type = Types.argument(type, Optional.class, 0);
        next = optional.isEmpty() && grow ? fill(place, type) : optional.orElse(null);
      }
      if (next == null) {
        throw new NullValueInNestedPathException(
            root.getClass(),
            path.upTo(i - 1),
            Problems.error(
                "null-in-path",
                "'" + path.upTo(i - 1) + "' is null, so the path '" + path.text() + "' ends there",
                null));
      }
      place = new Place(next, type, i, place);
    }
    return place;
  }

  private @Nullable Object readOrGrow(Place place) {
    boolean pastEnd =
        grow
            && step(place).keyed()
            && (place.owner instanceof List || place.owner.getClass().isArray())
            && index(place) >= requireNonNull(Containers.items(place.owner)).size();
    Object present = pastEnd ? null : read(place);
    if (present != null || !grow) return present;
    if (pastEnd && place.owner instanceof List<?> list) {
      requireWithinLimit(index(place));
      while (list.size() <= index(place)) cast(list).add(fresh(place, typeAt(place)));
      return list.get(index(place));
    }
    if (pastEnd) {
      int length = Array.getLength(place.owner);
      Object longer = longer(place);
      for (int i = length; i <= index(place); i++)
        Array.set(longer, i, fresh(place, typeAt(place)));
      write(requireNonNull(place.above), longer);
      return Array.get(longer, index(place));
    }
    return Types.raw(typeAt(place)) == Optional.class
        ? Optional.empty()
        : fill(place, typeAt(place));
  }

  /** Puts a new object in an empty place, whose setter may take it plain or in an Optional. */
  private Object fill(Place place, Type type) {
    Object made = fresh(place, type);
    Type taken = step(place).keyed() ? typeAt(place) : setters(place).get(0).type();
    write(place, Types.raw(taken) == Optional.class ? Optional.of(made) : made);
    return made;
  }

  private Object fresh(Place place, Type type) {
    Class<?> raw = Types.raw(type);
    try {
      if (raw.isPrimitive()) return Array.get(Array.newInstance(raw, 1), 0);
      return Containers.handles(raw) ? Containers.empty(type) : Members.instantiate(raw);
    } catch (ReflectiveOperationException e) {
      throw new NullValueInNestedPathException(
          root.getClass(),
          path.upTo(place.step),
          Problems.error(
              "null-in-path",
              "'"
                  + path.upTo(place.step)
                  + "' is null, and a "
                  + Types.name(type)
                  + " cannot be made without arguments",
              null));
    }
  }

  private @Nullable Object read(Place place) {
    if (!step(place).keyed()) return call(getter(place).method(), place);
    if (place.owner instanceof Map<?, ?> map) return map.get(key(place));
    Collection<?> items = Containers.items(place.owner);
    if (items == null) throw notIndexable(place);
    int index = index(place);
    if (index >= items.size())
      throw invalid(
          "bad-index",
          "index "
              + index
              + " is past the end of '"
              + path.upTo(place.step - 1)
              + "', whose size is "
              + items.size(),
          null);
    return items instanceof List<?> list ? list.get(index) : new ArrayList<>(items).get(index);
  }

  private void write(Place place, @Nullable Object value) {
    if (!step(place).keyed()) {
      call(setters(place).get(0).method(), place, value);
    } else if (place.owner.getClass().isArray()) {
      writeArray(place, value);
    } else if (place.owner instanceof Map || place.owner instanceof List) {
      writeCollection(place, value);
    } else {
      throw notIndexable(place);
    }
  }

  private void writeArray(Place place, @Nullable Object value) {
    Object array = index(place) < Array.getLength(place.owner) ? place.owner : longer(place);
    Array.set(array, index(place), value);
    if (array != place.owner) write(requireNonNull(place.above), array);
  }

  /** Returns a copy of the array that reaches as far as the index. */
  private Object longer(Place place) {
    requireWithinLimit(index(place));
    Place above = requireNonNull(place.above);
    if (!step(above).keyed() && info(above).setters(step(above).name()).isEmpty()) read(place);
    Object longer = Array.newInstance(place.owner.getClass().getComponentType(), index(place) + 1);
    System.arraycopy(place.owner, 0, longer, 0, Array.getLength(place.owner));
    return longer;
  }

  @SuppressWarnings("unchecked")
  private void writeCollection(Place place, @Nullable Object value) {
    try {
      if (place.owner instanceof Map) {
        ((Map<@Nullable Object, @Nullable Object>) place.owner).put(key(place), value);
        return;
      }
      List<@Nullable Object> list = cast(place.owner);
      int index = index(place);
      if (index < list.size()) {
        list.set(index, value);
        return;
      }
      requireWithinLimit(index);
      while (list.size() < index) list.add(null);
      list.add(value);
    } catch (UnsupportedOperationException | NullPointerException | ClassCastException e) {
      throw invalid(
          "bad-index",
          "'" + path.upTo(place.step - 1) + "' refuses the change with " + e.getClass().getName(),
          e);
    }
  }

  @SuppressWarnings("unchecked")
  private static List<@Nullable Object> cast(Object list) {
    return (List<@Nullable Object>) list;
  }

  private void requireWithinLimit(int index) {
    if (index < growLimit) return;
    String subject = "the size that index " + index + " needs";
    throw invalid(
        "limit",
        growLimit == Limit.LIST_GROWTH.get()
            ? Limit.LIST_GROWTH.exceededBy(subject)
            : subject + " exceeds the limit of " + growLimit,
        null);
  }

  private Type typeAt(Place place) {
    if (step(place).keyed()) {
      if (place.owner instanceof Map)
        return Types.argument(declared(place, Map.class), Map.class, 1);
      if (!place.owner.getClass().isArray())
        return Types.argument(declared(place, Collection.class), Collection.class, 0);
      return Types.raw(place.ownerType) == place.owner.getClass()
          ? Types.component(place.ownerType)
          : place.owner.getClass().getComponentType();
    }
    ClassInfo.Accessor getter = info(place).getter(step(place).name());
    return Types.resolve((getter != null ? getter : setters(place).get(0)).type(), place.ownerType);
  }

  /** The declared type has the generics, unless it is as vague as {@code Object}. */
  private static Type declared(Place place, Class<?> container) {
    return container.isAssignableFrom(Types.raw(place.ownerType))
        ? place.ownerType
        : place.owner.getClass();
  }

  private @Nullable Object key(Place place) {
    return conversions.convert(
        step(place).name(), Types.argument(declared(place, Map.class), Map.class, 0), null);
  }

  private int index(Place place) {
    try {
      int index = Integer.parseInt(step(place).name().strip());
      if (index >= 0) return index;
    } catch (NumberFormatException e) {
      // Reported below, like a negative index.
    }
    throw invalid("bad-index", "'" + step(place).name() + "' is not an index", null);
  }

  private ClassInfo.Accessor getter(Place place) {
    ClassInfo.Accessor getter = info(place).getter(step(place).name());
    if (getter != null) return getter;
    String name = step(place).name();
    throw new NotReadablePropertyException(
        root.getClass(),
        path.text(),
        Problems.error(
            "unknown-property",
            Types.name(place.owner.getClass()) + " has no readable property '" + name + "'",
            null,
            Spelling.suggest(name, info(place).propertyNames(false))));
  }

  private List<ClassInfo.Accessor> setters(Place place) {
    List<ClassInfo.Accessor> setters = info(place).setters(step(place).name());
    if (!setters.isEmpty()) return setters;
    throw new NotWritablePropertyException(
        root.getClass(),
        path.text(),
        Setters.missing(
            Types.name(place.owner.getClass()),
            place.owner.getClass(),
            step(place).name(),
            null,
            classes));
  }

  private @Nullable Object call(Method method, Place place, @Nullable Object... arguments) {
    try {
      return Members.call(method, place.owner, arguments);
    } catch (Throwable e) {
      throw invalid("bean-threw", method.getName() + " threw " + e.getClass().getName(), e);
    }
  }

  private InvalidPropertyException notIndexable(Place place) {
    return invalid(
        "bad-index",
        "'"
            + path.upTo(place.step - 1)
            + "' is a "
            + Types.name(place.owner.getClass())
            + ", not an array, list or map",
        null);
  }

  private InvalidPropertyException invalid(String code, String message, @Nullable Throwable cause) {
    return new InvalidPropertyException(
        root.getClass(),
        path.text(),
        Problems.error(code, "property '" + path.text() + "': " + message, null),
        cause);
  }

  private PropertyPath.Step step(Place place) {
    return path.steps().get(place.step);
  }

  private ClassInfo info(Place place) {
    return classes.of(place.owner.getClass());
  }
}
