package dev.beanpole.context.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.internal.reflect.Classes;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies an expression to each element of a collection, an array or a map.
 *
 * @param kind {@code ?} for all that match, {@code ^} for the first, {@code $} for the last, and
 *     {@code !} for the results
 */
record Selection(char kind, Expr each, boolean safe, int position) implements Expr.Link {
  @Override
  public @Nullable Object apply(@Nullable Object from, EvaluationContext context) {
    Object target = safe && from instanceof Optional<?> optional ? optional.orElse(null) : from;
    if (target == null && safe) return null;
    Iterable<?> items =
        target instanceof Map<?, ?> map
            ? map.entrySet()
            : target instanceof Iterable<?> own
                ? own
                : target == null ? null : Containers.items(target);
    if (target == null || items == null)
      throw new ExpressionException(
          position,
          EvaluationContext.describe(target)
              + " has no elements to "
              + (kind == '!' ? "project" : "select from"));
    List<@Nullable Object> results = new ArrayList<>();
    for (Object item : items) {
      Object value = each.evaluate(context.at(item, position));
      if (kind != '!' && !(value instanceof Boolean))
        throw new ExpressionException(
            position,
            "a selection needs true or false, and not " + EvaluationContext.describe(value));
      if (kind == '!' || Boolean.TRUE.equals(value)) results.add(kind == '!' ? value : item);
      if (kind == '^' && !results.isEmpty()) break;
    }
    if (kind == '!')
      return target.getClass().isArray() ? array(results, commonType(results)) : results;
    if (kind != '?' && results.isEmpty()) return null;
    List<@Nullable Object> chosen =
        kind == '$' ? results.subList(results.size() - 1, results.size()) : results;
    if (target instanceof Map) return map(chosen);
    if (kind != '?') return chosen.get(0);
    return target.getClass().isArray()
        ? array(chosen, Classes.wrap(target.getClass().getComponentType()))
        : chosen;
  }

  private static Map<@Nullable Object, @Nullable Object> map(List<@Nullable Object> entries) {
    // A HashMap, so that the order is the one that Spring gives.
    Map<@Nullable Object, @Nullable Object> map = new HashMap<>();
    for (Object item : entries) {
      if (item instanceof Map.Entry<?, ?> entry) map.put(entry.getKey(), entry.getValue());
    }
    return map;
  }

  private static Object array(List<@Nullable Object> items, Class<?> type) {
    return items.toArray((Object[]) Array.newInstance(type, 0));
  }

  private static Class<?> commonType(List<@Nullable Object> items) {
    Class<?> common = null;
    for (Object item : items) {
      if (item == null) continue;
      if (common == null) common = item.getClass();
      while (!common.isInstance(item)) common = requireNonNull(common.getSuperclass());
    }
    return common == null ? Object.class : common;
  }
}
