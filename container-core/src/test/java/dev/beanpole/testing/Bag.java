package dev.beanpole.testing;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes any value, and prints all that it was given with its types and sharing. */
public class Bag {
  private final List<Object> given = new ArrayList<>();
  private Map<Object, Object> map = new LinkedHashMap<>();

  public Bag() {}

  public Bag(Object value) {
    note("new", value);
  }

  private void note(String name, Object value) {
    given.add(name);
    given.add(value);
  }

  public void setAny(Object value) {
    note("any", value);
  }

  public void setOther(Object value) {
    note("other", value);
  }

  public void setText(String value) {
    note("text", value);
  }

  public void setNumber(int value) {
    note("number", value);
  }

  public void setNumbers(Set<Long> value) {
    note("numbers", value);
  }

  public void setMap(Map<Object, Object> map) {
    this.map = map;
  }

  public Map<Object, Object> getMap() {
    return map;
  }

  public void touch() {
    note("touched", true);
  }

  public static String describe(Object value) {
    return describe(value, new IdentityHashMap<>());
  }

  private static String describe(Object value, IdentityHashMap<Object, Integer> seen) {
    if (value == null) return "null";
    if (value == System.getProperties()) return "system";
    List<Object> parts = new ArrayList<>();
    if (value instanceof Bag bag) {
      if (seen.containsKey(bag)) return "^" + seen.get(bag);
      seen.put(bag, seen.size());
      parts.addAll(bag.given);
      parts.add(bag.map);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> Collections.addAll(parts, key, item));
    } else if (value instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) parts.add(Array.get(value, i));
    } else {
      return value.getClass().getSimpleName() + ":" + value;
    }
    // For a plain Collection, Spring injects a view of a map's values.
    return value.getClass().getSimpleName().replace("LinkedValues", "ArrayList")
        + parts.stream().map(part -> describe(part, seen)).toList();
  }
}
