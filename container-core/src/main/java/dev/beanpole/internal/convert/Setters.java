package dev.beanpole.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.Problem;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.report.Problems;
import dev.beanpole.internal.support.Spelling;
import dev.beanpole.internal.support.Strings;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks among a property's setters, and explains why there is none. */
public final class Setters {
  /** A setter with the value converted for it. */
  public record Bound(ClassInfo.Accessor setter, @Nullable Object value) {}

  private Setters() {}

  /**
   * Takes the first overload that the value converts for. The first failure is the one reported.
   */
  public static Bound bind(
      List<ClassInfo.Accessor> setters,
      @Nullable Object value,
      Type owner,
      String path,
      Conversions conversions) {
    Mismatch first = null;
    for (int i = 0; i < setters.size(); i++) {
      ClassInfo.Accessor setter = setters.get(i);
      try {
        // An overload that takes an object as it is beats one that would wrap or print it.
        if (setters.size() > 1
            && !(value instanceof String)
            && !takesAsIs(setter, value)
            && anyTakesAsIs(setters, value)) continue;
        return new Bound(
            setter,
            conversions.convert(
                value,
                owner instanceof Class ? setter.type() : Types.resolve(setter.type(), owner),
                path));
      } catch (Mismatch e) {
        if (first == null) first = e;
      }
    }
    throw requireNonNull(first);
  }

  private static boolean takesAsIs(ClassInfo.Accessor setter, @Nullable Object value) {
    Class<?> type = Types.raw(setter.type());
    return Standin.accepts(type, value)
        || (value instanceof Collection && Containers.handles(type));
  }

  private static boolean anyTakesAsIs(List<ClassInfo.Accessor> setters, @Nullable Object value) {
    for (ClassInfo.Accessor setter : setters) {
      if (takesAsIs(setter, value)) return true;
    }
    return false;
  }

  public static Problem missing(
      String subject, Class<?> type, String property, @Nullable Object source, ClassCache classes) {
    List<String> notes =
        new ArrayList<>(Spelling.suggest(property, classes.of(type).propertyNames(true)));
    String setter = "set" + Strings.capitalize(property);
    if (!Members.named(type, setter).isEmpty())
      notes.add(0, setter + " must be public and take one argument");
    else if (classes.of(type).getter(property) != null)
      notes.add(0, "it can be read, but " + Types.name(type) + " has no " + setter);
    return Problems.error(
        "unknown-property", subject + " has no property '" + property + "'", source, notes);
  }
}
