package dev.beanpole.context.internal.expression;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.env.Environment;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Declarations;
import dev.beanpole.internal.reflect.Members;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Spelling;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads properties and elements. */
record PropertyReader(EvaluationContext context, int position) {
  @Nullable Object property(Object target, String name) {
    if (target instanceof BeanFactory factory && factory.containsBean(name))
      return factory.getBean(name);
    if (target instanceof Map<?, ?> map && hasKey(map, name)) return map.get(name);
    if (target instanceof Environment environment) return environment.getProperty(name);
    if (target.getClass().isArray() && name.equals("length")) return Array.getLength(target);
    Member member = target instanceof Class<?> type ? member(type, name, true) : null;
    if (member == null) member = member(target.getClass(), name, false);
    if (member instanceof Method getter) return new Calls(context, position).call(getter, target);
    if (member instanceof Field field) return read(field, target);
    Class<?> type = target instanceof Class<?> named ? named : target.getClass();
    Set<String> known = context.classes().of(type).propertyNames(false);
    for (Field field : Declarations.publicFields(type)) known.add(field.getName());
    throw new ExpressionException(
        position,
        (target instanceof Map ? "the map has no key '" : Types.name(type) + " has no property '")
            + name
            + "'",
        Spelling.suggest(name, known),
        null);
  }

  private static boolean hasKey(Map<?, ?> map, String name) {
    try {
      return map.containsKey(name);
    } catch (ClassCastException e) {
      return false; // A sorted map of other keys.
    }
  }

  private @Nullable Member member(Class<?> type, String name, boolean onlyStatic) {
    for (String accessor :
        List.of(
            "get" + Strings.capitalize(name),
            "get" + name,
            "is" + Strings.capitalize(name),
            name)) {
      Method method = context.classes().methodsOf(type).publicWithoutArguments(accessor);
      if (method == null) continue;
      boolean gives =
          (accessor.startsWith("is") && !accessor.equals(name))
              ? Classes.wrap(method.getReturnType()) == Boolean.class
              : method.getReturnType() != void.class;
      if (gives && (!onlyStatic || Modifier.isStatic(method.getModifiers()))) return method;
    }
    Field field = Declarations.publicField(type, name);
    return field != null && (!onlyStatic || Modifier.isStatic(field.getModifiers())) ? field : null;
  }

  private @Nullable Object read(Field field, Object target) {
    try {
      return Members.get(field, target);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new ExpressionException(
          position, "the field '" + field.getName() + "' cannot be read", List.of(), e);
    }
  }

  @Nullable Object index(Object target, @Nullable Object key) {
    if (target instanceof Map<?, ?> map) {
      try {
        return map.get(key);
      } catch (ClassCastException | NullPointerException e) {
        throw new ExpressionException(
            position, "the map does not take " + EvaluationContext.describe(key) + " as a key");
      }
    }
    Collection<?> items = Containers.items(target);
    if (items == null && !(target instanceof String)) {
      if (key instanceof String name) return property(target, name);
      throw new ExpressionException(
          position, EvaluationContext.describe(target) + " cannot be indexed");
    }
    int index = context.integer(key, position);
    int size = items != null ? items.size() : target.toString().length();
    if (index < 0 || index >= size)
      throw new ExpressionException(position, "index " + index + " is outside the size " + size);
    if (items == null) return target.toString().substring(index, index + 1);
    return items instanceof List<?> list ? list.get(index) : new ArrayList<>(items).get(index);
  }
}
