package dev.beanpole.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one container has learnt about classes. It goes when the container does. */
public final class ClassCache {
  private final Map<Class<?>, ClassInfo> classes = new ConcurrentHashMap<>();
  private final Map<Executable, Optional<List<String>>> parameterNames = new ConcurrentHashMap<>();

  public ClassInfo of(Class<?> type) {
    ClassInfo info = classes.get(type);
    if (info == null) {
      info = new ClassInfo(type);
      classes.put(type, info);
    }
    return info;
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
