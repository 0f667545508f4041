package dev.beanpole.context.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.text.Spelling;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parsed expression. Positions are offsets in the whole text. */
sealed interface Expr {
  @Nullable Object evaluate(EvaluationContext context);

  /** Tells whether the value is the same every time. Such lists and maps cannot be changed. */
  default boolean isConstant() {
    return false;
  }

  private static List<@Nullable Object> evaluateAll(List<Expr> items, EvaluationContext context) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Expr item : items) values.add(item.evaluate(context));
    return values;
  }

  /** As a map's key, a bare word is that word and not a bean. */
  private static @Nullable Object key(Expr key, EvaluationContext context) {
    return key instanceof Bean word && word.bare ? word.name : key.evaluate(context);
  }

  record Literal(@Nullable Object value) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      return value;
    }

    @Override
    public boolean isConstant() {
      return true;
    }
  }

  /** A bean, written bare or with {@code @}. */
  record Bean(String name, boolean bare, int position) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      if (bare && context.element != null)
        return new Step(name, null, false, position).apply(context.element.value(), context);
      return (bare
              && context.variables.get("root") instanceof Map<?, ?> root
              && root.containsKey(name))
          ? root.get(name)
          : context.seen(context.bean(name, position));
    }
  }

  record Variable(String name, int position) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      if (name.equals("this") && context.element != null) return context.element.value();
      Object value = context.variables.get(name.equals("this") ? "root" : name);
      // At the top, the object in hand is the one whose properties are the beans.
      if (value == null && (name.equals("this") || name.equals("root"))) return context.factory;
      if (value == null)
        throw new ExpressionException(
            position,
            "there is no variable '" + name + "'",
            Spelling.suggest(name, context.variables.keySet()),
            null);
      return value;
    }
  }

  /** The two functions for beans whose names are computed. */
  record RootCall(String name, List<Expr> arguments, int position) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      if (context.element != null)
        return new Step(name, arguments, false, position).apply(context.element.value(), context);
      if (arguments.size() != 1 || !List.of("getObject", "containsObject").contains(name))
        throw new ExpressionException(position, "there is no function '" + name + "'");
      String bean = String.valueOf(arguments.get(0).evaluate(context));
      if (name.equals("containsObject")) return context.contains(bean);
      return context.contains(bean) ? context.seen(context.bean(bean, position)) : null;
    }
  }

  record TypeName(String name, int position) implements Expr {
    @Override
    public Class<?> evaluate(EvaluationContext context) {
      return context.type(name, position);
    }
  }

  record New(TypeName type, List<Expr> arguments) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      return new Calls(context, type.position)
          .construct(type.evaluate(context), evaluateAll(arguments, context));
    }
  }

  record NewArray(TypeName type, List<Expr> sizes, @Nullable List<Expr> items) implements Expr {
    private static final int LARGEST = 256 * 1024;

    @Override
    public Object evaluate(EvaluationContext context) {
      Class<?> element = type.evaluate(context);
      int[] dimensions = new int[Math.max(1, sizes.size())];
      long total = 1;
      for (int i = 0; i < dimensions.length; i++) {
        dimensions[i] =
            sizes.isEmpty()
                ? requireNonNull(items).size()
                : context.integer(sizes.get(i).evaluate(context), type.position);
        total *= Math.max(1, dimensions[i]);
        if (dimensions[i] < 0 || total > LARGEST)
          throw new ExpressionException(
              type.position, "an array's size must be from 0 to " + LARGEST);
      }
      if (items != null && items.size() != dimensions[0])
        throw new ExpressionException(type.position, "the array's size and its elements disagree");
      Object array = Array.newInstance(element, dimensions);
      for (int i = 0; items != null && i < items.size(); i++)
        Array.set(
            array, i, context.convert(items.get(i).evaluate(context), element, type.position));
      return array;
    }
  }

  record InlineList(List<Expr> items) implements Expr {
    @Override
    public Object evaluate(EvaluationContext context) {
      return isConstant()
          ? Collections.unmodifiableList(evaluateAll(items, context))
          : evaluateAll(items, context);
    }

    @Override
    public boolean isConstant() {
      return items.stream().allMatch(Expr::isConstant);
    }
  }

  record InlineMap(List<Expr> keys, List<Expr> values) implements Expr {
    @Override
    public Object evaluate(EvaluationContext context) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++)
        map.put(key(keys.get(i), context), values.get(i).evaluate(context));
      return isConstant() ? Collections.unmodifiableMap(map) : map;
    }

    @Override
    public boolean isConstant() {
      return values.stream().allMatch(Expr::isConstant)
          && keys.stream()
              .allMatch(key -> key.isConstant() || (key instanceof Bean word && word.bare));
    }
  }

  record Unary(String operator, Expr operand, int position) implements Expr {
    @Override
    public Object evaluate(EvaluationContext context) {
      Object value = operand.evaluate(context);
      return operator.equals("!")
          ? !context.truth(value, position)
          : new Operators(context, position).sign(operator, value);
    }

    @Override
    public boolean isConstant() {
      return operator.equals("-") && operand instanceof Literal;
    }
  }

  /** An operator with its right operand. */
  record Operation(String operator, Expr operand, int position) {}

  /** Operators of one strength, applied from left to right. */
  record Chain(Expr first, List<Operation> rest) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      Object value = first.evaluate(context);
      for (Operation next : rest) {
        if (next.operator.equals("&&"))
          value =
              context.truth(value, next.position)
                  && context.truth(next.operand.evaluate(context), next.position);
        else if (next.operator.equals("||"))
          value =
              context.truth(value, next.position)
                  || context.truth(next.operand.evaluate(context), next.position);
        else
          value =
              new Operators(context, next.position)
                  .apply(next.operator, value, next.operand.evaluate(context));
      }
      return value;
    }
  }

  record Choice(Expr condition, Expr yes, Expr no, int position) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      return (context.truth(condition.evaluate(context), position) ? yes : no).evaluate(context);
    }
  }

  record Elvis(Expr value, Expr fallback) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      Object first = value.evaluate(context);
      if (first instanceof Optional<?> optional) first = optional.orElse(null);
      return first == null || first.equals("") ? fallback.evaluate(context) : first;
    }
  }

  /** A property if it has no arguments, an index if it has no name, and else a call. */
  record Step(@Nullable String name, @Nullable List<Expr> arguments, boolean safe, int position)
      implements Link {
    @Override
    public @Nullable Object apply(@Nullable Object from, EvaluationContext context) {
      Object target =
          safe && from instanceof Optional<?> optional && !isOptionalsOwn()
              ? optional.orElse(null)
              : from;
      if (target == null && safe) return null;
      if (target == null)
        throw new ExpressionException(
            position,
            (name == null ? "null cannot be indexed" : "null has no '" + name + "'")
                + "; ?. allows for null");
      PropertyReader reading = new PropertyReader(context, position);
      if (arguments == null) return reading.property(target, requireNonNull(name));
      if (name == null)
        return reading.index(
            target,
            target instanceof Map
                ? key(arguments.get(0), context.atRoot())
                : arguments.get(0).evaluate(context.atRoot()));
      return new Calls(context, position).invoke(target, name, evaluateAll(arguments, context));
    }

    private boolean isOptionalsOwn() {
      return name != null
          && List.of("get", "orElse", "orElseThrow", "isPresent", "isEmpty", "present")
              .contains(name);
    }
  }

  /** What leads from one value to the next. */
  sealed interface Link permits Step, Selection {
    @Nullable Object apply(@Nullable Object from, EvaluationContext context);
  }

  record Navigation(Expr first, List<Link> steps) implements Expr {
    @Override
    public @Nullable Object evaluate(EvaluationContext context) {
      Object value = first.evaluate(context);
      for (Link step : steps) value = context.seen(step.apply(value, context));
      return value;
    }
  }
}
