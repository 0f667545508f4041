package dev.beanpole.spring.internal.view;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/**
 * Our list of property sources as Spring's. A source that comes back to its own side is the same
 * object again.
 */
final class SharedSources extends MutablePropertySources {
  private static final class FromSpring extends dev.beanpole.env.PropertySource<Object> {
    final PropertySource<?> springs;

    FromSpring(PropertySource<?> springs) {
      super(springs.getName(), springs.getSource());
      this.springs = springs;
    }

    @Override
    public @Nullable Object getProperty(String key) {
      return springs.getProperty(key);
    }
  }

  private static final class ToSpring extends EnumerablePropertySource<Object> {
    final dev.beanpole.env.PropertySource<?> ours;

    ToSpring(dev.beanpole.env.PropertySource<?> ours) {
      super(ours.getName(), ours.getSource());
      this.ours = ours;
    }

    @Override
    public @Nullable Object getProperty(String key) {
      return ours.getProperty(key);
    }

    @Override
    public boolean containsProperty(String key) {
      return ours.containsProperty(key);
    }

    @Override
    public String[] getPropertyNames() {
      return ours instanceof dev.beanpole.env.MapPropertySource listed
          ? listed.getPropertyNames()
          : new String[0];
    }
  }

  private final dev.beanpole.env.MutablePropertySources ours;

  SharedSources(dev.beanpole.env.MutablePropertySources ours) {
    this.ours = ours;
  }

  private static dev.beanpole.env.PropertySource<?> in(PropertySource<?> source) {
    return source instanceof ToSpring own ? own.ours : new FromSpring(source);
  }

  private static PropertySource<?> out(dev.beanpole.env.PropertySource<?> source) {
    return source instanceof FromSpring foreign ? foreign.springs : new ToSpring(source);
  }

  @Override
  public Stream<PropertySource<?>> stream() {
    return ours.stream().map(SharedSources::out);
  }

  @Override
  public Iterator<PropertySource<?>> iterator() {
    return stream().iterator();
  }

  @Override
  public Spliterator<PropertySource<?>> spliterator() {
    return stream().spliterator();
  }

  @Override
  public int size() {
    return ours.size();
  }

  @Override
  public boolean contains(String name) {
    return ours.contains(name);
  }

  @Override
  public @Nullable PropertySource<?> get(String name) {
    var source = ours.get(name);
    return source == null ? null : out(source);
  }

  @Override
  public @Nullable PropertySource<?> remove(String name) {
    var source = ours.remove(name);
    return source == null ? null : out(source);
  }

  @Override
  public void addFirst(PropertySource<?> source) {
    ours.addFirst(in(source));
  }

  @Override
  public void addLast(PropertySource<?> source) {
    ours.addLast(in(source));
  }

  @Override
  public void addBefore(String name, PropertySource<?> source) {
    ours.addBefore(name, in(source));
  }

  @Override
  public void addAfter(String name, PropertySource<?> source) {
    ours.addAfter(name, in(source));
  }

  @Override
  public void replace(String name, PropertySource<?> source) {
    ours.replace(name, in(source));
  }

  @Override
  public int precedenceOf(PropertySource<?> source) {
    return ours.stream().map(each -> each.getName()).toList().indexOf(source.getName());
  }

  @Override
  public String toString() {
    return ours.toString();
  }
}
