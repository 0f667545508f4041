package dev.beanpole.convert.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.ClassInfo;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks among a property's setters, and explains why there is none. */
public final class Setters {
  /** A setter with the value converted for it. */
  public record Bound(ClassInfo.Accessor setter, @Nullable Object value) {}

  private Setters() {}

  /**
   * Takes the nearest overload that the value converts for. The first failure is the one reported.
   */
  public static Bound bind(
      List<ClassInfo.Accessor> setters,
      @Nullable Object value,
      Type owner,
      String path,
      Conversions conversions) {
    Mismatch first = null;
    for (ClassInfo.Accessor setter : setters.size() == 1 ? setters : ranked(setters, value)) {
      try {
        return new Bound(
            setter,
            conversions
                .at(setter.method(), -1)
                .convert(
                    value,
                    owner instanceof Class ? setter.type() : Types.resolve(setter.type(), owner),
                    path));
      } catch (Mismatch e) {
        if (first == null) first = e;
      }
    }
    throw requireNonNull(first);
  }

  private static List<ClassInfo.Accessor> ranked(
      List<ClassInfo.Accessor> setters, @Nullable Object value) {
    List<ClassInfo.Accessor> ranked = new ArrayList<>(setters);
    ranked.sort(Comparator.comparingInt(setter -> distance(setter, value)));
    // Where an overload takes an object, one that would wrap or print it is no second choice.
    if (!(value instanceof String) && distance(ranked.get(0), value) != Standin.NO_FIT)
      ranked.removeIf(setter -> distance(setter, value) == Standin.NO_FIT);
    return ranked;
  }

  private static int distance(ClassInfo.Accessor setter, @Nullable Object value) {
    Class<?> type = Types.raw(setter.type());
    int distance = Standin.distance(type, value);
    if (distance == Standin.NO_FIT && value instanceof Collection && Containers.handles(type))
      distance--;
    // A getter states the property's type, which is all that Spring goes by.
    return setter.paired() && (value instanceof String || distance != Standin.NO_FIT)
        ? -1
        : distance;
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
