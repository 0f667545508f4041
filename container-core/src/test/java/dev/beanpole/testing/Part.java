package dev.beanpole.testing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A node of a bean graph that writes each call to a journal. It knows no container. */
public final class Part {
  public final String name;
  public final List<Object> held = new CopyOnWriteArrayList<>();
  public final AtomicInteger destroyed = new AtomicInteger();
  public volatile boolean initialized;
  private final Journal journal;

  public Part(Journal journal, String name, List<Object> arguments) {
    this.journal = journal;
    this.name = name;
    journal.record("new " + name);
    journal.parts.add(this);
    held.addAll(arguments);
  }

  public static Part of(Journal journal, String name, List<Object> arguments) {
    return new Part(journal, name, arguments);
  }

  /** Returns the element for a part with these attributes, arguments and further children. */
  public static String element(String name, String attributes, String arguments, String children) {
    return "<bean class='@Part' init-method='start' destroy-method='stop' "
        + attributes
        + "><constructor-arg ref='journal'/><constructor-arg value='"
        + name
        + "'/><constructor-arg><list>"
        + arguments
        + "</list></constructor-arg>"
        + children
        + "</bean>\n";
  }

  /** Returns a singleton that takes some beans in its constructor and one, or none, in a setter. */
  public static String singleton(String name, List<String> constructor, String setter) {
    String arguments =
        constructor.stream().map(ref -> "<ref bean='" + ref + "'/>").collect(Collectors.joining());
    return element(
        name,
        "id='" + name + "'",
        arguments,
        setter == null ? "" : "<property name='left' ref='" + setter + "'/>");
  }

  public void setLeft(Object value) {
    journal.record("left " + name);
    held.add(value);
  }

  public void setRight(Object value) {
    journal.record("right " + name);
    held.add(value);
  }

  public void start() {
    journal.record("start " + name);
    initialized = true;
  }

  public void stop() {
    destroyed.incrementAndGet();
    journal.events.add("stop " + name);
  }

  /** Returns every part that can be reached from a value. */
  public static List<Part> reachable(Object root) {
    Map<Part, Integer> seen = new LinkedHashMap<>();
    describe(root, seen);
    return List.copyOf(seen.keySet());
  }

  /** Prints a graph so that both its shape and its sharing show. */
  public static String describe(Object value, Map<Part, Integer> seen) {
    if (value instanceof Part part) {
      if (seen.containsKey(part)) return "^" + seen.get(part);
      seen.put(part, seen.size());
      return part.name + describe(new ArrayList<>(part.held), seen);
    }
    if (value instanceof Map<?, ?> map)
      return "map"
          + describe(new ArrayList<>(map.keySet()), seen)
          + describe(new ArrayList<>(map.values()), seen);
    if (!(value instanceof Collection<?> items))
      return value == null ? "null" : value.getClass().getSimpleName() + ":" + value;
    List<String> texts = new ArrayList<>();
    for (Object item : items) texts.add(describe(item, seen));
    return value.getClass().getSimpleName() + texts;
  }
}
