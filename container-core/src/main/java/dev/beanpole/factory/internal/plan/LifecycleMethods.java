package dev.beanpole.factory.internal.plan;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.Contributor;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.MethodIndex;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Finds the init and destroy methods that a definition names or implies. */
public final class LifecycleMethods {
  private LifecycleMethods() {}

  /** Returns the init method for a bean of this class, or null. */
  public static @Nullable Method init(BeanPlan plan, Class<?> type, Settings settings) {
    String name = plan.definition().getInitMethodName();
    if (name == null || name.isEmpty()) return null;
    Method method = settings.classes().methodsOf(type).withoutArguments(name);
    if (method == null && plan.definition().isEnforceInitMethod())
      throw missing("init", name, plan, type, settings);
    return method;
  }

  /**
   * Returns the destroy method for a bean of this class, or null. It may take one boolean.
   *
   * @param disposable whether the bean has a destroy callback, in which case none is inferred
   */
  public static @Nullable Method destroy(
      BeanPlan plan, Class<?> type, boolean disposable, Settings settings) {
    String name = plan.definition().getDestroyMethodName();
    if (name == null
        && (AutoCloseable.class.isAssignableFrom(type)
            || ExecutorService.class.isAssignableFrom(type)))
      name = AbstractBeanDefinition.INFER_METHOD;
    if (name == null || name.isEmpty()) return null;
    boolean infers = name.equals(AbstractBeanDefinition.INFER_METHOD);
    Method method =
        infers && disposable ? null : destroyNamed(name, type, settings.classes().methodsOf(type));
    if (method == null && !infers && plan.definition().isEnforceDestroyMethod())
      throw missing("destroy", name, plan, type, settings);
    return method;
  }

  /** Returns the method that the value of a {@code destroy-method} stands for, or null. */
  public static @Nullable Method destroyNamed(String name, Class<?> type, MethodIndex methods) {
    if (name.equals(AbstractBeanDefinition.INFER_METHOD)) return inferred(type, methods);
    Method plain = methods.withoutArguments(name);
    if (plain != null) return plain;
    for (Method method : methods.named(name)) {
      if (Arrays.equals(method.getParameterTypes(), new Class<?>[] {boolean.class}))
        return Members.callable(method, type);
    }
    return null;
  }

  /** Returns the init or the destroy methods that plug-ins find in a class. */
  public static List<Method> contributed(
      BeanPlan plan, Class<?> type, boolean init, Settings settings) {
    if (settings.plugins().contributors().isEmpty() || plan.definition().isSynthetic())
      return List.of();
    List<Method> methods = new ArrayList<>(0);
    for (Contributor contributor : settings.plugins().contributors())
      methods.addAll(
          init
              ? contributor.initMethods(Classes.userClass(type))
              : contributor.destroyMethods(Classes.userClass(type)));
    for (int i = methods.size() - 1; i >= 0; i--) {
      if (!plan.calls(methods.get(i).getName(), init)) methods.remove(i);
    }
    return methods;
  }

  /** Tells whether calling one of the methods would run this one too. */
  public static boolean isAmong(Method method, List<Method> methods) {
    return Modifier.isPrivate(method.getModifiers())
        ? methods.contains(method)
        : method.getParameterCount() == 0 && hasNamed(method.getName(), methods);
  }

  public static boolean hasNamed(String name, List<Method> methods) {
    for (int i = 0; i < methods.size(); i++) {
      if (methods.get(i).getName().equals(name)
          && !Modifier.isPrivate(methods.get(i).getModifiers())) return true;
    }
    return false;
  }

  private static @Nullable Method inferred(Class<?> type, MethodIndex methods) {
    Method close = methods.publicWithoutArguments("close");
    // Since Java 19 an executor has a close() that waits for all its tasks, however late they are.
    if (close != null
        && ExecutorService.class.isAssignableFrom(type)
        && (Classes.isJdk(close.getDeclaringClass()) || Classes.isGenerated(type))) close = null;
    return close != null ? close : methods.publicWithoutArguments("shutdown");
  }

  private static Fault missing(
      String kind, String name, BeanPlan plan, Class<?> type, Settings settings) {
    List<String> notes =
        Members.named(type, name).isEmpty()
            ? Spelling.suggest(name, Members.names(type))
            : List.of("it must take no arguments");
    return Fault.of(
        "unknown-method",
        plan.subject()
            + ": "
            + Types.name(Classes.userClass(type))
            + " has no "
            + kind
            + " method "
            + settings.diagnostics().origins().show(name),
        plan.source(),
        notes);
  }
}
