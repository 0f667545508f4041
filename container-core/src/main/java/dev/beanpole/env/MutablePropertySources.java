package dev.beanpole.env;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Property sources in order of precedence. Adding a name again moves it. Thread-safe. */
public final class MutablePropertySources implements Iterable<PropertySource<?>> {
  private final List<PropertySource<?>> sources = new CopyOnWriteArrayList<>();

  public MutablePropertySources() {}

  public MutablePropertySources(Iterable<PropertySource<?>> others) {
    for (PropertySource<?> source : others) addLast(source);
  }

  @Override
  public Iterator<PropertySource<?>> iterator() {
    return sources.iterator();
  }

  public Stream<PropertySource<?>> stream() {
    return sources.stream();
  }

  public int size() {
    return sources.size();
  }

  public boolean contains(String name) {
    return get(name) != null;
  }

  public @Nullable PropertySource<?> get(String name) {
    for (PropertySource<?> source : sources) {
      if (source.getName().equals(name)) return source;
    }
    return null;
  }

  public synchronized void addFirst(PropertySource<?> source) {
    sources.remove(source);
    sources.add(0, source);
  }

  public synchronized void addLast(PropertySource<?> source) {
    sources.remove(source);
    sources.add(source);
  }

  public void addBefore(String name, PropertySource<?> source) {
    addBeside(name, 0, source);
  }

  public void addAfter(String name, PropertySource<?> source) {
    addBeside(name, 1, source);
  }

  private synchronized void addBeside(String name, int offset, PropertySource<?> source) {
    if (name.equals(source.getName()))
      throw new IllegalArgumentException(
          "the property source '" + name + "' cannot be placed beside itself");
    PropertySource<?> neighbour = require(name);
    sources.remove(source);
    sources.add(sources.indexOf(neighbour) + offset, source);
  }

  /** Returns the position of the source, or -1. */
  public int precedenceOf(PropertySource<?> source) {
    return sources.indexOf(source);
  }

  public synchronized @Nullable PropertySource<?> remove(String name) {
    PropertySource<?> source = get(name);
    sources.remove(source);
    return source;
  }

  public synchronized void replace(String name, PropertySource<?> source) {
    sources.set(sources.indexOf(require(name)), source);
  }

  private PropertySource<?> require(String name) {
    PropertySource<?> source = get(name);
    if (source == null)
      throw new IllegalArgumentException("there is no property source '" + name + "'");
    return source;
  }

  @Override
  public String toString() {
    return sources.toString();
  }
}
