package dev.beanpole.definition.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What a definition holds beyond its public properties. */
public final class DefinitionMetadata {
  /** Reaches a definition's metadata. The definition class installs it when it is initialised. */
  public interface Access {
    DefinitionMetadata of(Object definition);
  }

  /**
   * A {@code lookup-method}: calls return the named bean, or else the bean of the return type.
   *
   * @param parameters those of the one overload that is meant, if that is known
   */
  public record Lookup(
      String method, String bean, @Nullable List<Class<?>> parameters, @Nullable Object source)
      implements Injection {}

  /** A {@code replaced-method}. Each argument type is part of a parameter's class name. */
  public record Replacement(
      String method, String bean, List<String> argumentTypes, @Nullable Object source)
      implements Injection {}

  /** A bean method of a configuration class: calls to it return the managed bean. */
  public record Managed(Method target, String bean) implements Injection {
    @Override
    public String method() {
      return target.getName();
    }

    @Override
    public @Nullable Object source() {
      return null;
    }
  }

  /** A method that the container implements. */
  public sealed interface Injection {
    String method();

    String bean();

    @Nullable Object source();
  }

  /** A {@code qualifier}: the name of an annotation type, and values for its attributes. */
  public record Qualifier(String type, Map<String, Object> attributes) {
    /** The type of a {@code qualifier} element that names none. */
    public static final String STANDARD = "org.springframework.beans.factory.annotation.Qualifier";
  }

  private static volatile @Nullable Access access;

  private List<Injection> injections = List.of();
  private List<Qualifier> qualifiers = List.of();
  private volatile @Nullable List<AtomicInteger> watchers;
  private List<Method> factoryMethods = List.of();
  private boolean scanned;
  private boolean qualifiedOnly;
  private List<Object> elements = List.of();
  private List<Map.Entry<String, String>> secretNames = List.of();
  private @Nullable Object twin;

  /** Null for nearly every definition, to keep it small. */
  private volatile @Nullable Called calledByOthers;

  /** The names of the init and destroy methods that a post-processor calls itself. */
  public record Called(Set<String> init, Set<String> destroy) {}

  private @Nullable Type targetType;

  public static void install(Access installed) {
    access = installed;
  }

  public static DefinitionMetadata of(Object definition) {
    return requireNonNull(access).of(definition);
  }

  /** Returns what the generated name of a bean starts with, or null if it has nothing to go by. */
  public static @Nullable String nameStem(
      @Nullable String className, @Nullable String parent, @Nullable String factory) {
    if (className != null) return className;
    return parent != null ? parent + "$child" : factory != null ? factory + "$created" : null;
  }

  public List<Injection> injections() {
    return injections;
  }

  public void add(Injection injection) {
    injections = with(injections, injection);
  }

  public List<Qualifier> qualifiers() {
    return qualifiers;
  }

  /** Adds a qualifier, in place of an earlier one of its type. */
  public void add(Qualifier qualifier) {
    List<Qualifier> others = new ArrayList<>(0);
    for (Qualifier earlier : qualifiers) {
      if (!earlier.type.equals(qualifier.type)) others.add(earlier);
    }
    qualifiers = with(others, qualifier);
    changed();
  }

  /** Returns the bean's type with its generics, if the program stated it. */
  public @Nullable Type targetType() {
    return targetType;
  }

  public void setTargetType(@Nullable Type targetType) {
    this.targetType = targetType;
    changed();
  }

  /** Returns the only factory methods to choose from, if the definition came from those. */
  public List<Method> factoryMethods() {
    return factoryMethods;
  }

  public void setFactoryMethods(List<Method> methods) {
    factoryMethods = List.copyOf(methods);
  }

  /** Tells whether the definition was found by scanning, and so gives way to a declared one. */
  public boolean isScanned() {
    return scanned;
  }

  public void markScanned() {
    scanned = true;
  }

  /** Tells whether autowiring takes the bean only where a qualifier asks for it. */
  public boolean isQualifiedOnly() {
    return qualifiedOnly;
  }

  public void setQualifiedOnly(boolean only) {
    qualifiedOnly = only;
  }

  /**
   * Returns the elements that a flat file has in place of this definition, whose class is not one
   * to be named.
   */
  public List<Object> elements() {
    return elements;
  }

  public void addElement(Object element) {
    elements = with(elements, element);
  }

  /** Returns the keys whose values were read as beans' names but may be secrets, with those. */
  public List<Map.Entry<String, String>> secretNames() {
    return secretNames;
  }

  public void addSecretName(String key, String name) {
    secretNames = with(secretNames, Map.entry(key, name));
  }

  /** Notes the names of init and destroy methods that a post-processor calls itself. */
  public void setCalledByOthers(Called methods) {
    calledByOthers = methods;
  }

  public boolean isCalledByOthers(String method, boolean init) {
    Called methods = calledByOthers;
    return methods != null && (init ? methods.init : methods.destroy).contains(method);
  }

  /** Returns what the bridge keeps about this very definition. A copy has none. */
  public @Nullable Object twin() {
    return twin;
  }

  public void setTwin(Object twin) {
    this.twin = twin;
  }

  /** Removes the qualifiers, and the methods that a bean file has the container implement. */
  public void clearStated() {
    qualifiers = List.of();
    injections = injections.stream().filter(Managed.class::isInstance).toList();
  }

  /** Adds what another definition has, as a child does to its parent. */
  public void addAll(DefinitionMetadata other) {
    for (Injection injection : other.injections) add(injection);
    for (Qualifier qualifier : other.qualifiers) add(qualifier);
    if (other.targetType != null) targetType = other.targetType;
    factoryMethods = other.factoryMethods;
    qualifiedOnly = other.qualifiedOnly;
  }

  /** Has the counter raised by every change that could alter the answer to a query by type. */
  public synchronized void watch(AtomicInteger counter) {
    List<AtomicInteger> all = Objects.requireNonNullElse(watchers, List.of());
    if (!all.contains(counter)) watchers = with(all, counter);
  }

  public void changed() {
    List<AtomicInteger> all = watchers;
    for (int i = 0; all != null && i < all.size(); i++) all.get(i).incrementAndGet();
  }

  private static <T> List<T> with(List<T> list, T added) {
    if (list.isEmpty()) return List.of(added);
    List<T> all = new ArrayList<>(list);
    all.add(added);
    return List.copyOf(all);
  }
}
