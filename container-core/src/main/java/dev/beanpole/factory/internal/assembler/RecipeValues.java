package dev.beanpole.factory.internal.assembler;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.convert.internal.Scalars;
import dev.beanpole.factory.internal.assembler.Recipe.Source;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Value;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plan's values into a recipe's sources. It takes only values whose conversion is the same
 * each time and runs none of the user's code.
 */
final class RecipeValues {
  record Constant(@Nullable Object value) implements Source {
    @Override
    public @Nullable Object get() {
      return value;
    }
  }

  private record Nested(Recipe recipe, Need need) implements Source {
    @Override
    public Object get() {
      try {
        return recipe.make();
      } catch (Recipe.Failure failure) {
        failure.need = need;
        throw failure;
      }
    }
  }

  /** The kind is that of a list, a set or a map, whose values are keys and values in turn. */
  private record Filled(Class<?> kind, Recipe.Values items) implements Source {
    @Override
    public Object get() {
      @Nullable Object[] values = items.make();
      if (kind == ArrayList.class) return new ArrayList<>(Arrays.asList(values));
      if (kind == LinkedHashSet.class) return new LinkedHashSet<>(Arrays.asList(values));
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (int i = 0; i < values.length; i += 2) map.put(values[i], values[i + 1]);
      return map;
    }
  }

  private record Copy(ArrayList<?> template) implements Source {
    @Override
    public Object get() {
      return template.clone();
    }
  }

  /** What the nested recipes watch. */
  final Map<Entry, BeanPlan> watched = new HashMap<>(2);

  /** Becomes false at the first value that a recipe cannot hold. */
  boolean complete = true;

  /** The greatest depth among the nested recipes. */
  int deepest;

  private final Assembler assembler;
  private final int stamp;

  RecipeValues(Assembler assembler, int stamp) {
    this.assembler = assembler;
    this.stamp = stamp;
  }

  Source of(Inputs inputs, int index, Type target) {
    return of(inputs.value(index), inputs, Types.bound(target));
  }

  private Source of(Value value, Inputs inputs, Type target) {
    if (value instanceof Value.Constant constant) return constant(constant.value(), target);
    if (value instanceof Value.Required required) return of(required.inner(), inputs, target);
    if (value instanceof Value.Slot slot) return bean(inputs.needs().get(slot.index()), target);
    if (value instanceof Value.Items items && !items.kind().isArray())
      return filled(
          items.kind() == Set.class ? LinkedHashSet.class : ArrayList.class,
          items.items(),
          inputs,
          target);
    if (!(value instanceof Value.Entries entries) || entries.properties()) return none();
    List<Value> both = new ArrayList<>();
    for (int i = 0; i < entries.keys().size(); i++)
      Collections.addAll(both, entries.keys().get(i), entries.values().get(i));
    return filled(LinkedHashMap.class, both, inputs, target);
  }

  private Source constant(@Nullable Object value, Type target) {
    Class<?> raw = Types.raw(target);
    if (value == null ? raw != Optional.class : fitsAsItIs(value.getClass(), target))
      return new Constant(value);
    if (!(value instanceof String text)) return none();
    boolean plainEnum =
        raw.isEnum() && Classes.find(raw.getName() + "Editor", raw.getClassLoader()) == null;
    Object parsed =
        plainEnum
            ? assembler.settings.conversions().convert(text, raw, null)
            : Scalars.parse(text, raw);
    return parsed == Scalars.NOT_SCALAR || parsed instanceof Cloneable
        ? none()
        : new Constant(parsed);
  }

  private Source filled(Class<?> kind, List<Value> items, Inputs inputs, Type target) {
    Class<?> raw = Types.raw(target);
    Class<?> container =
        kind == LinkedHashMap.class ? Map.class : kind == ArrayList.class ? List.class : Set.class;
    if (raw != container && raw != Object.class) return none();
    Recipe.Values values = new Recipe.Values(items.size());
    for (int i = 0; i < items.size(); i++)
      values.put(
          i,
          of(
              items.get(i),
              inputs,
              raw == Object.class
                  ? raw
                  : Types.bound(
                      Types.argument(target, container, container == Map.class ? i % 2 : 0))));
    Source filled = new Filled(kind, values);
    return values.isConstant() && filled.get() instanceof ArrayList<?> list
        ? new Copy(list)
        : filled;
  }

  private Source bean(Need need, Type target) {
    BeanPlan plan = need instanceof Need.Inner inner ? inner.plan().get() : null;
    if (need instanceof Need.Bean bean
        && bean.name() instanceof String name
        && !bean.inParent()
        && !Definitions.wantsFactory(name)) {
      Object shared = assembler.published(name);
      if (shared != null)
        return shared != NullBean.INSTANCE && fitsAsItIs(shared.getClass(), target)
            ? new Constant(shared)
            : none();
      Entry entry = assembler.definitions.entry(assembler.definitions.canonical(name));
      plan = entry == null ? null : assembler.planner.cached(entry);
    }
    Recipe recipe = plan == null ? null : Shortcuts.recipe(plan, stamp);
    if (recipe == null
        || recipe.depth >= Recipe.DEEPEST
        || !fitsAsItIs(requireNonNull(recipe.plan.beanClass()), target)) return none();
    watched.putAll(recipe.watched);
    deepest = Math.max(deepest, recipe.depth);
    return new Nested(recipe, need);
  }

  /** A container's elements are converted one by one, and may differ next time. */
  private static boolean fitsAsItIs(Class<?> type, Type target) {
    Class<?> raw = Classes.wrap(Types.raw(target));
    return raw.isAssignableFrom(type) && !Containers.handles(raw);
  }

  private Source none() {
    complete = false;
    return new Constant(null);
  }
}
