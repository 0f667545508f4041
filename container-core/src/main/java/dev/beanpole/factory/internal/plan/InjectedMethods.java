package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the methods that {@code lookup-method} and {@code replaced-method} name. */
public final class InjectedMethods {
  private InjectedMethods() {}

  /** Returns each method to override with what it should do. A later entry wins. */
  public static Map<Method, DefinitionMetadata.Injection> of(
      BeanPlan plan, Class<?> type, ClassCache classes) {
    Map<Method, DefinitionMetadata.Injection> found = new LinkedHashMap<>();
    for (DefinitionMetadata.Injection injection : plan.overrides()) {
      List<Method> named = classes.methodsOf(type).named(injection.method());
      boolean any = false;
      for (Method method : named) {
        if (named.size() > 1 && !selects(injection, method)) continue;
        if ((method.getModifiers() & (Modifier.FINAL | Modifier.PRIVATE | Modifier.STATIC)) != 0)
          throw fault(
              plan,
              injection,
              "'" + method.getName() + "' is final, private or static, so it cannot be overridden",
              List.of());
        found.put(method, injection);
        any = true;
      }
      if (!any)
        throw fault(
            plan,
            injection,
            Types.name(type)
                + " has no "
                + (named.isEmpty() ? "" : "matching ")
                + "method '"
                + injection.method()
                + "'",
            Spelling.suggest(injection.method(), Members.names(type)));
      if (Modifier.isFinal(type.getModifiers()) || type.isSealed())
        throw fault(
            plan,
            injection,
            Types.name(type) + " is final or sealed, so its methods cannot be overridden",
            List.of());
    }
    return found;
  }

  private static boolean selects(DefinitionMetadata.Injection injection, Method overload) {
    if (injection instanceof DefinitionMetadata.Managed managed)
      return Arrays.equals(managed.target().getParameterTypes(), overload.getParameterTypes());
    if (injection instanceof DefinitionMetadata.Lookup lookup && lookup.parameters() != null)
      return lookup.parameters().equals(List.of(overload.getParameterTypes()));
    if (!(injection instanceof DefinitionMetadata.Replacement replacement))
      return overload.getParameterCount() == 0 || Modifier.isAbstract(overload.getModifiers());
    Class<?>[] parameters = overload.getParameterTypes();
    if (parameters.length != replacement.argumentTypes().size()) return false;
    for (int i = 0; i < parameters.length; i++) {
      if (!parameters[i].getTypeName().contains(replacement.argumentTypes().get(i))) return false;
    }
    return true;
  }

  private static Fault fault(
      BeanPlan plan, DefinitionMetadata.Injection injection, String message, List<String> notes) {
    return new Fault(
        Fault.Kind.DEFINITION,
        Problems.error(
            "unknown-method",
            plan.subject() + ": " + message,
            injection.source() != null ? injection.source() : plan.source(),
            notes),
        null);
  }
}
