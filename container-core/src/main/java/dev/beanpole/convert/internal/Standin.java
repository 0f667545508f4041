package dev.beanpole.convert.internal;

import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of an object that does not exist yet, so that the same code can judge a call
 * before and after its arguments are made.
 *
 * @param exact whether the object will be of just this class, and not of a subtype
 */
public record Standin(Type type, boolean exact) {
  public static final Standin UNKNOWN = new Standin(Object.class, false);

  /** The distance to a type that does not take the value as it is. */
  public static final int NO_FIT = Integer.MAX_VALUE;

  /** Returns the class of a value, or of the one that it stands for. */
  public static Class<?> classOf(Object value) {
    return value instanceof Standin standin
        ? Classes.wrap(Types.raw(standin.type))
        : value.getClass();
  }

  /** Tells whether the value, or the one that it stands for, is surely of the type. */
  public static boolean accepts(Class<?> type, @Nullable Object value) {
    return value == null
        ? !type.isPrimitive()
        : Classes.wrap(type).isAssignableFrom(classOf(value));
  }

  /** Counts two for each superclass between a value and a type, and one for an interface. */
  public static int distance(Class<?> type, @Nullable Object value) {
    if (!accepts(type, value)) return NO_FIT;
    if (value == null) return 0;
    int distance = type.isInterface() ? 1 : 0;
    for (Class<?> above = classOf(value).getSuperclass();
        above != null && type.isAssignableFrom(above);
        above = above.getSuperclass()) distance += 2;
    return distance;
  }

  /** Tells whether the object may turn out to be of the type. */
  public boolean couldBe(Class<?> wanted) {
    Class<?> known = classOf(this);
    if (wanted.isAssignableFrom(known)) return true;
    if (exact || Modifier.isFinal(known.getModifiers())) return false;
    return known.isAssignableFrom(wanted)
        || wanted.isInterface()
        || (known.isInterface() && !Modifier.isFinal(wanted.getModifiers()));
  }
}
