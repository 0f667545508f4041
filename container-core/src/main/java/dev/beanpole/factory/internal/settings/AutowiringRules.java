package dev.beanpole.factory.internal.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a program has told one container about wiring by type. */
public final class AutowiringRules {
  private record Given(Object value) implements Supplier<Object> {
    @Override
    public Object get() {
      return value;
    }
  }

  private final Settings settings;
  private final Map<Class<?>, Supplier<?>> offered = new ConcurrentHashMap<>();
  private final List<Class<?>> ignoredTypes = new CopyOnWriteArrayList<>();
  private final List<Class<?>> ignoredInterfaces = new CopyOnWriteArrayList<>();
  private final List<Class<?>> qualifiers = new CopyOnWriteArrayList<>();
  private volatile @Nullable Comparator<Object> order;

  AutowiringRules(Settings settings) {
    this.settings = settings;
  }

  void copyFrom(AutowiringRules other) {
    offered.putAll(other.offered);
    ignoredTypes.addAll(other.ignoredTypes);
    ignoredInterfaces.addAll(other.ignoredInterfaces);
    qualifiers.addAll(other.qualifiers);
    order = other.order;
  }

  /**
   * Offers an object that is no bean, for the type and for those of its subtypes that the object
   * has.
   */
  public void offer(Class<?> type, Object value) {
    offerFrom(type, new Given(value));
  }

  /** Offers objects that are fetched at each injection, for just that type. */
  public void offerFrom(Class<?> type, Supplier<?> supplier) {
    offered.put(type, supplier);
    settings.dropPlans();
  }

  public @Nullable Supplier<?> offerFor(Class<?> wanted) {
    Supplier<?> exact = offered.get(wanted);
    if (exact != null) return exact;
    for (Map.Entry<Class<?>, Supplier<?>> entry : offered.entrySet()) {
      if (entry.getKey().isAssignableFrom(wanted)
          && entry.getValue() instanceof Given given
          && wanted.isInstance(given.value)) return given;
    }
    return null;
  }

  public void ignoreType(Class<?> type) {
    ignoredTypes.add(type);
    settings.dropPlans();
  }

  public void ignoreInterface(Class<?> type) {
    ignoredInterfaces.add(type);
    settings.dropPlans();
  }

  public boolean ignoresType(Class<?> type) {
    return ignoredTypes.contains(type);
  }

  public List<Class<?>> ignoredInterfaces() {
    return Collections.unmodifiableList(ignoredInterfaces);
  }

  /** Adds annotations that are qualifiers without saying so. */
  public void addQualifiers(Collection<Class<?>> annotations) {
    qualifiers.addAll(annotations);
  }

  public boolean isQualifier(Class<?> annotation) {
    return qualifiers.contains(annotation);
  }

  public @Nullable Comparator<Object> order() {
    return order;
  }

  public void setOrder(@Nullable Comparator<Object> order) {
    this.order = order;
  }

  /** Returns the beans to inject into a list or an array, sorted if this container sorts them. */
  public List<Object> sorted(Map<String, Object> beans) {
    Comparator<Object> chosen = order;
    if (chosen instanceof Ordering standard) return standard.sorted(beans);
    List<Object> sorted = new ArrayList<>(beans.values());
    if (chosen != null) sorted.sort(chosen);
    return sorted;
  }
}
