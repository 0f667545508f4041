package dev.beanpole.factory.internal.query;

import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.factory.internal.spi.Parent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shortens the list of the beans of a type that an injection has to look at. */
public final class Crowds {
  private static final int MANY = 16;

  private final Settings settings;
  private final Definitions definitions;
  private final TypeOracle oracle;
  private final TypeQueries queries;
  private final Map<Class<?>, Crowd> byType = new ConcurrentHashMap<>();

  Crowds(Settings settings, Definitions definitions, TypeOracle oracle, TypeQueries queries) {
    this.settings = settings;
    this.definitions = definitions;
    this.oracle = oracle;
    this.queries = queries;
  }

  /** Tells whether a shortlist could be any shorter than the whole. */
  boolean mayHelp(Class<?> type) {
    return settings.parent() != null || queries.namesFor(type, true, true).size() >= MANY;
  }

  /**
   * Returns beans of a type, here and in the ancestors, among which are all that are primary or
   * have one of the names.
   */
  public List<String> favourites(Class<?> type, List<String> names) {
    Crowd crowd = of(type);
    Parent parent = settings.parent();
    return queries.withInherited(
        crowd == null ? queries.namesFor(type, true, true) : crowd.favourites(names),
        parent == null ? List.of() : parent.favourites(type, names));
  }

  /**
   * Returns beans of a type among which are all that could suit one of the marks, or null if that
   * would be all of them.
   */
  @Nullable List<String> marked(Class<?> type, List<Dependency.Mark> marks) {
    Crowd crowd = marks.isEmpty() ? null : of(type);
    if (crowd == null) return null;
    List<String> names = new ArrayList<>();
    for (Dependency.Mark mark : marks) {
      String name = mark.name();
      if (name != null)
        Collections.addAll(names, definitions.canonical(name), "&" + definitions.canonical(name));
    }
    Parent parent = settings.parent();
    return queries.withInherited(
        crowd.offering(marks, names), parent == null ? List.of() : parent.namesFor(type, true));
  }

  private @Nullable Crowd of(Class<?> type) {
    List<String> all = queries.namesFor(type, true, true);
    if (all.size() < MANY) return null;
    Crowd crowd = byType.get(type);
    if (crowd == null || crowd.all != all) {
      crowd = new Crowd(all, queries.candidates(), oracle);
      byType.put(type, crowd);
    }
    return crowd;
  }

  void changed(String name) {
    for (Crowd crowd : byType.values()) {
      crowd.changed(name);
      crowd.changed("&" + name);
    }
  }
}
