package dev.beanpole.junit;

import dev.beanpole.annotation.internal.Injections;
import dev.beanpole.factory.internal.Container;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Injects one test instance, anew whenever tests that share it have different contexts. */
final class TestInstanceWiring {
  private final Object instance;
  private final List<Field> fields;
  private final List<Method> methods;
  // All guarded by this object.
  private final Map<Field, @Nullable Object> initial = new HashMap<>();
  private final Set<String> running = new HashSet<>();
  private @Nullable Container current;

  TestInstanceWiring(Object instance) {
    this.instance = instance;
    this.fields =
        ReflectionSupport.findFields(
            instance.getClass(),
            each -> Injections.isMarked(each) && !each.isAnnotationPresent(ReplaceBean.class),
            HierarchyTraversalMode.TOP_DOWN);
    this.methods =
        ReflectionSupport.findMethods(
            instance.getClass(), Injections::isMarked, HierarchyTraversalMode.TOP_DOWN);
  }

  synchronized void inject(Container container) throws ReflectiveOperationException {
    if (container == current || (fields.isEmpty() && methods.isEmpty())) return;
    if (!running.isEmpty())
      throw new ExtensionConfigurationException(
          "tests with different contexts share one "
              + instance.getClass().getSimpleName()
              + " at the same time; run them on one thread, or do not use PER_CLASS");
    for (Field field : fields) {
      Object value =
          Injections.valueFor(container, field.getAnnotatedType(), field.getName(), field);
      field.setAccessible(true);
      if (!initial.containsKey(field)) initial.put(field, field.get(instance));
      field.set(instance, value != null ? value : initial.get(field));
    }
    for (Method method : methods)
      ReflectionSupport.invokeMethod(
          method,
          instance,
          Stream.of(method.getParameters())
              .map(parameter -> valueFor(parameter, container))
              .toArray());
    current = container;
  }

  synchronized void begin(String test, Container container) throws ReflectiveOperationException {
    inject(container);
    running.add(test);
  }

  synchronized void end(String test) {
    running.remove(test);
  }

  static @Nullable Object valueFor(Parameter parameter, Container container) {
    return Injections.valueFor(
        container,
        parameter.getAnnotatedType(),
        parameter.isNamePresent() ? parameter.getName() : null,
        parameter,
        parameter.getDeclaringExecutable());
  }
}
