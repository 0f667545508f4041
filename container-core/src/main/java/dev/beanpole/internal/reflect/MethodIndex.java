package dev.beanpole.internal.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A class's methods by name. Reflection copies every method for each search, so each name is sought
 * once. A race finds the same methods twice.
 */
public final class MethodIndex {
  private final Class<?> type;
  private final Map<String, List<Method>> named = new ConcurrentHashMap<>();
  private final Map<String, Optional<Method>> callbacks = new ConcurrentHashMap<>();
  private final Map<String, Optional<Method>> publicCallbacks = new ConcurrentHashMap<>();
  private final Map<Set<Method>, Subclasses> subclasses = new ConcurrentHashMap<>();

  MethodIndex(Class<?> type) {
    this.type = type;
  }

  /** Returns the methods of that name, of any access, that the class declares or inherits. */
  public List<Method> named(String name) {
    List<Method> known = named.get(name);
    if (known == null) {
      known = List.copyOf(Members.named(type, name));
      named.put(name, known);
    }
    return known;
  }

  /** Returns the method of that name that takes no arguments, ready to call, or null. */
  public @Nullable Method withoutArguments(String name) {
    Optional<Method> known = callbacks.get(name);
    if (known == null) {
      known = callable(firstWithoutArguments(name));
      callbacks.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable Method firstWithoutArguments(String name) {
    for (Method method : named(name)) {
      if (method.getParameterCount() == 0) return method;
    }
    return null;
  }

  /** Like {@link #withoutArguments}, for a public method. */
  public @Nullable Method publicWithoutArguments(String name) {
    Optional<Method> known = publicCallbacks.get(name);
    if (known == null) {
      try {
        known = callable(type.getMethod(name));
      } catch (NoSuchMethodException e) {
        known = Optional.empty();
      } catch (NoClassDefFoundError e) {
        Method any = firstWithoutArguments(name);
        known = callable(any != null && Modifier.isPublic(any.getModifiers()) ? any : null);
      }
      publicCallbacks.put(name, known);
    }
    return known.orElse(null);
  }

  private Optional<Method> callable(@Nullable Method method) {
    return Optional.ofNullable(method == null ? null : Members.callable(method, type));
  }

  /** Returns the subclass that overrides these methods. */
  public Subclasses overriding(Set<Method> methods) {
    Subclasses known = subclasses.get(methods);
    if (known == null) {
      known = new Subclasses(type, methods);
      subclasses.put(Set.copyOf(methods), known);
    }
    return known;
  }
}
