package dev.beanpole.factory.internal.query;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.spi.Dependency;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The many beans of one type, indexed so that an injection need not look at each. It holds as long
 * as the query gives that very list.
 */
final class Crowd {
  /**
   * What the beans offer to one kind of qualifier, and the beans that have changed since they were
   * asked.
   */
  private record Offers(Map<Object, SortedSet<Integer>> beans, Map<String, Object> stale) {}

  final List<String> all;
  private final Candidates candidates;
  private final TypeOracle oracle;
  private final Map<String, Integer> positions = new HashMap<>();
  private final SortedSet<Integer> primaries = new TreeSet<>();

  // The sets in it are guarded by this object, which is not held while a bean is looked at.
  private final Map<Object, Offers> byKind = new ConcurrentHashMap<>();

  Crowd(List<String> all, Candidates candidates, TypeOracle oracle) {
    this.all = all;
    this.oracle = oracle;
    this.candidates = candidates;
    for (int i = 0; i < all.size(); i++) {
      positions.put(all.get(i), i);
      AbstractBeanDefinition definition = candidates.definition(all.get(i));
      if (definition != null && definition.isPrimary()) primaries.add(i);
    }
  }

  /** Returns the beans that are primary or have one of the names. */
  List<String> favourites(List<String> names) {
    return with(new TreeSet<>(primaries), names);
  }

  /**
   * Returns the beans that could suit a qualifier: those that offer what it asks for, or have one
   * of the names.
   */
  List<String> offering(List<Dependency.Mark> marks, List<String> names) {
    SortedSet<Integer> found = new TreeSet<>();
    for (Dependency.Mark mark : marks) {
      Offers offers = byKind.computeIfAbsent(mark.kind(), unused -> unasked());
      for (Map.Entry<String, Object> change : stale(offers).entrySet()) {
        String name = change.getKey();
        Type type = oracle.typeOf(name, true);
        note(
            offers,
            name,
            change.getValue(),
            mark.offeredBy(
                name, candidates.definition(name), type == null ? null : Types.raw(type)));
      }
      synchronized (this) {
        found.addAll(offers.beans.getOrDefault(mark.value(), Collections.emptySortedSet()));
        for (String name : offers.stale.keySet()) found.add(positions.get(name));
      }
    }
    return with(found, names);
  }

  private Offers unasked() {
    Map<String, Object> stale = new LinkedHashMap<>();
    for (String name : all) stale.put(name, name);
    return new Offers(new HashMap<>(), stale);
  }

  private synchronized Map<String, Object> stale(Offers offers) {
    return new LinkedHashMap<>(offers.stale);
  }

  private synchronized void note(Offers offers, String name, Object change, Collection<?> values) {
    offers.stale.remove(name, change);
    for (Object value : values)
      offers.beans.computeIfAbsent(value, unused -> new TreeSet<>()).add(positions.get(name));
  }

  /** A bean that turns out to be of another class may have other annotations. */
  synchronized void changed(String name) {
    if (!positions.containsKey(name)) return;
    for (Offers offers : byKind.values()) offers.stale.put(name, new Object());
  }

  private List<String> with(SortedSet<Integer> found, List<String> names) {
    for (String name : names) {
      if (positions.containsKey(name)) found.add(positions.get(name));
    }
    List<String> listed = new ArrayList<>();
    for (int position : found) listed.add(all.get(position));
    return listed;
  }
}
