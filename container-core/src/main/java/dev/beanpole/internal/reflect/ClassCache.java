package dev.beanpole.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one container has learnt about classes. It goes when the container does. */
public final class ClassCache {
  private final Map<Class<?>, ClassInfo> classes = new ConcurrentHashMap<>();
  private final Map<Class<?>, MethodIndex> methods = new ConcurrentHashMap<>();
  private final Map<Executable, Integer> positions = new ConcurrentHashMap<>();
  private final Map<Executable, Optional<List<String>>> parameterNames = new ConcurrentHashMap<>();

  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();

  /** Returns the one object of a class that an extension keeps for this container. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, unused -> maker.get()));
  }

  public ClassInfo of(Class<?> type) {
    ClassInfo info = classes.get(type);
    if (info == null) {
      info = new ClassInfo(type, this);
      classes.put(type, info);
    }
    return info;
  }

  public MethodIndex methodsOf(Class<?> type) {
    MethodIndex index = methods.get(type);
    if (index == null) {
      index = new MethodIndex(type);
      methods.put(type, index);
    }
    return index;
  }

  /**
   * Breaks a tie between overloads that fit equally well: the one declared first wins, a subclass's
   * before its superclass's. That is what Spring mostly gets from reflection. It reads the class
   * file, so it is for ties only.
   */
  public int byDeclaration(Executable a, Executable b) {
    Class<?> first = Declarations.owner(a);
    Class<?> second = Declarations.owner(b);
    int order = SignatureOrder.rank(a, b);
    if (order == 0 && first != second) {
      order = Classes.hierarchy(second).size() - Classes.hierarchy(first).size();
      if (order == 0) order = first.getName().compareTo(second.getName());
    }
    if (order == 0) order = position(a) - position(b);
    return order != 0 ? order : SignatureOrder.INSTANCE.compare(a, b);
  }

  private int position(Executable executable) {
    Integer known = positions.get(executable);
    if (known == null) {
      known = MethodCode.of(executable).position();
      positions.put(executable, known);
    }
    return known;
  }

  /** Returns the names of the parameters, or null if the class file does not have them. */
  public @Nullable List<String> parameterNames(Executable executable) {
    Optional<List<String>> names = parameterNames.get(executable);
    if (names == null) {
      names = Optional.ofNullable(findNames(executable));
      parameterNames.put(executable, names);
    }
    return names.orElse(null);
  }

  public @Nullable String parameterName(Executable executable, int index) {
    List<String> names = parameterNames(executable);
    return names == null ? null : names.get(index);
  }

  private static @Nullable List<String> findNames(Executable executable) {
    if (executable.getParameterCount() == 0) return List.of();
    for (Annotation annotation : executable.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("java.beans.ConstructorProperties")) {
        String[] names = (String[]) Annotations.value(annotation, "value");
        if (names != null && names.length == executable.getParameterCount()) return List.of(names);
      }
    }
    List<String> names = new ArrayList<>();
    for (Parameter parameter : executable.getParameters()) {
      if (!parameter.isNamePresent()) return MethodCode.of(executable).parameterNames();
      names.add(parameter.getName());
    }
    return names;
  }
}
