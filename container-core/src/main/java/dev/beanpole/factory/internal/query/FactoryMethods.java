package dev.beanpole.factory.internal.query;

import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.ClassCache;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the overloads of a factory method, and what they return. */
public final class FactoryMethods {
  private FactoryMethods() {}

  public static List<Executable> candidates(
      Class<?> owner, String name, boolean wantsStatic, ClassCache classes) {
    List<Executable> found = new ArrayList<>();
    for (Method method : classes.methodsOf(Classes.userClass(owner)).named(name)) {
      if (Modifier.isStatic(method.getModifiers()) != wantsStatic) continue;
      Method callable = Members.callable(method, owner);
      // A private method of the JDK's cannot be called, so it must not win an overload.
      if (callable.trySetAccessible() || !Classes.isJdk(Declarations.owner(method)))
        found.add(callable);
    }
    return found;
  }

  /** Returns the overloads that could take the arguments, as far as the definition tells. */
  static List<Method> applicable(
      Type owner,
      String name,
      boolean wantsStatic,
      ConstructorArgumentValues arguments,
      ClassCache classes) {
    List<Method> exact = new ArrayList<>();
    List<Method> longer = new ArrayList<>();
    for (Executable candidate : candidates(Types.raw(owner), name, wantsStatic, classes)) {
      if (!takesStatedTypes(candidate, arguments)) continue;
      if (candidate.getParameterCount() == arguments.getArgumentCount())
        exact.add((Method) candidate);
      if (candidate.getParameterCount() > arguments.getArgumentCount())
        longer.add((Method) candidate);
    }
    return exact.isEmpty() ? longer : exact;
  }

  /** Returns what all the overloads that could take the arguments have in common, or null. */
  static @Nullable Type resultType(
      Type owner,
      String name,
      boolean wantsStatic,
      ConstructorArgumentValues arguments,
      Settings settings) {
    Type common = null;
    for (Method method : applicable(owner, name, wantsStatic, arguments, settings.classes())) {
      Type result = result(method, owner, arguments, settings);
      if (result == void.class) continue;
      common =
          common == null || common.equals(result)
              ? result
              : ancestor(Types.raw(common), Types.raw(result));
    }
    return common;
  }

  /** An argument that states its type rules out the overloads that have no such parameter. */
  private static boolean takesStatedTypes(
      Executable candidate, ConstructorArgumentValues arguments) {
    List<ConstructorArgumentValues.ValueHolder> all =
        new ArrayList<>(arguments.getGenericArgumentValues());
    all.addAll(arguments.getIndexedArgumentValues().values());
    for (ConstructorArgumentValues.ValueHolder argument : all) {
      String stated = argument.getType();
      boolean taken = stated == null;
      for (Class<?> parameter : candidate.getParameterTypes())
        taken |= stated != null && SpringNames.isNamed(parameter, stated);
      if (!taken) return false;
    }
    return true;
  }

  private static Type result(
      Method method, Type owner, ConstructorArgumentValues arguments, Settings settings) {
    Method generic = Declarations.withGenerics(method);
    Type result = Types.resolve(generic.getGenericReturnType(), owner);
    Type[] parameters = generic.getGenericParameterTypes();
    // <T> T create(Class<T> type) returns what its argument names.
    for (int i = 0; result instanceof TypeVariable && i < parameters.length; i++) {
      if (!parameters[i].equals(Types.parameterized(Class.class, result))) continue;
      ConstructorArgumentValues.ValueHolder holder = arguments.getIndexedArgumentValues().get(i);
      if (holder == null && i < arguments.getGenericArgumentValues().size())
        holder = arguments.getGenericArgumentValues().get(i);
      Object value = holder == null ? null : holder.getValue();
      try {
        if (value instanceof Class<?> given) return given;
        if (value instanceof String || value instanceof TypedStringValue)
          return settings.load(value.toString());
      } catch (ClassNotFoundException e) {
        break; // Making the bean will report it.
      }
    }
    return result instanceof Class<?> plain && plain != void.class
        ? Classes.wrap(plain)
        : Types.bound(result);
  }

  private static Class<?> ancestor(Class<?> a, Class<?> b) {
    if (b.isAssignableFrom(a)) return b;
    for (Class<?> level = a; level != null; level = level.getSuperclass()) {
      if (level.isAssignableFrom(b)) return level;
    }
    return Object.class;
  }
}
