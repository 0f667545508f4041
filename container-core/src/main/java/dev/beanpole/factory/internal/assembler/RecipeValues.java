package dev.beanpole.factory.internal.assembler;

import dev.beanpole.convert.internal.Containers;
import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Scalars;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.plan.BeanPlan;
import dev.beanpole.factory.internal.plan.Inputs;
import dev.beanpole.factory.internal.plan.Need;
import dev.beanpole.factory.internal.plan.Value;
import dev.beanpole.factory.internal.registry.Definitions;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns a plan's needs and values into the sources of a recipe. */
final class RecipeValues {
  /** Gives the result of a need, or a value. */
  interface Source {
    @Nullable Object get();
  }

  record Constant(@Nullable Object get) implements Source {}

  /** Some values, made in the order of their sources and each put at its position. */
  static final class Values {
    private final @Nullable Object[] constants;
    private Source[] sources = {};
    private int[] positions = {};

    Values(int count) {
      constants = new Object[count];
    }

    void put(int position, Source source) {
      if (source instanceof Constant constant) {
        constants[position] = constant.get();
        return;
      }
      sources = Arrays.copyOf(sources, sources.length + 1);
      positions = Arrays.copyOf(positions, sources.length);
      sources[sources.length - 1] = source;
      positions[sources.length - 1] = position;
    }

    /** The result may be shared, and must not be changed. */
    @Nullable Object[] make() {
      if (sources.length == 0) return constants;
      @Nullable Object[] values = new Object[constants.length];
      for (int i = 0; i < values.length; i++) values[i] = constants[i];
      for (int i = 0; i < sources.length; i++) values[positions[i]] = sources[i].get();
      return values;
    }
  }

  private record Nested(Shortcut shortcut, Need need) implements Source {
    @Override
    public @Nullable Object get() {
      try {
        return NullBean.unwrap(shortcut.make(null));
      } catch (Shortcut.Failure failure) {
        failure.need = need;
        throw failure;
      }
    }
  }

  private record Evaluated(Need.Computed need, String subject) implements Source {
    @Override
    public @Nullable Object get() {
      Fault fault;
      try {
        return NullBean.unwrap(need.template().evaluate());
      } catch (Fault e) {
        fault = e.about(need.site().source());
      } catch (BeansException e) {
        fault = StackFaults.inherited(subject, need, e);
      }
      Shortcut.Failure failure = new Shortcut.Failure(fault);
      failure.need = need;
      throw failure;
    }
  }

  /** The kind is that of a list, a set or a map, whose values are keys and values in turn. */
  private record Filled(Class<?> kind, Values items) implements Source {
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

  /** What the sources so far rest on, beside the stamp. */
  final Set<BooleanSupplier> conditions = new LinkedHashSet<>();

  /** Becomes false at the first need that only a frame can meet. */
  boolean complete = true;

  /** The greatest depth among the nested recipes. */
  int deepest;

  private final Assembler assembler;
  private final String subject;
  private final int stamp;

  RecipeValues(Assembler assembler, String subject, int stamp) {
    this.assembler = assembler;
    this.subject = subject;
    this.stamp = stamp;
  }

  /** Returns what fills the slots of some inputs. */
  Values slots(Inputs inputs) {
    Values slots = new Values(inputs.needs().size());
    for (int i = 0; i < inputs.needs().size(); i++) slots.put(i, meet(inputs.needs().get(i)));
    return slots;
  }

  Source meet(Need need) {
    if (need instanceof Need.Computed computed) return new Evaluated(computed, subject);
    BeanPlan plan = need instanceof Need.Inner inner ? inner.plan().get() : null;
    if (need instanceof Need.Bean bean
        && bean.name() instanceof String name
        && !bean.inParent()
        && !Definitions.wantsFactory(name)) {
      Object shared = assembler.published(name);
      if (shared != null) return new Constant(NullBean.unwrap(shared));
      String canonical = assembler.definitions.canonical(name);
      if (assembler.store.get(canonical) instanceof FactoryBeanAdapter adapter) {
        Product product = new Product(Production.of(assembler, adapter, canonical));
        conditions.add(() -> product.serves(null));
        return new Nested(product, need);
      }
      Entry entry = assembler.definitions.entry(canonical);
      plan = entry == null ? null : assembler.planner.cached(entry);
    }
    Recipe recipe = plan == null ? null : Shortcuts.recipe(plan, stamp);
    if (recipe == null || recipe.depth >= Recipe.DEEPEST || recipe.needsArguments()) {
      complete = false;
      return new Constant(null);
    }
    Collections.addAll(conditions, recipe.conditions);
    deepest = Math.max(deepest, recipe.depth);
    return new Nested(recipe, need);
  }

  /**
   * Returns a source of a value that needs no conversion at run time. That is null if converting it
   * may differ each time, or runs the user's code.
   */
  @Nullable Source ready(Inputs inputs, int index, Type target) {
    return assembler.settings.conversions().isCustomized()
        ? null
        : ready(inputs.value(index), inputs, Types.bound(target));
  }

  private @Nullable Source ready(Value value, Inputs inputs, Type target) {
    if (value instanceof Value.Constant constant) return constant(constant.value(), target);
    if (value instanceof Value.Required required) {
      Source source = ready(required.inner(), inputs, target);
      return source instanceof Constant constant && constant.get() == null ? null : source;
    }
    if (value instanceof Value.Converted converted)
      return converted.type().equals(target) ? ready(converted.inner(), inputs, target) : null;
    if (value instanceof Value.Slot slot)
      return fitting(meet(inputs.needs().get(slot.index())), target);
    if (value instanceof Value.Items items && !items.kind().isArray())
      return filled(
          items.kind() == Set.class ? LinkedHashSet.class : ArrayList.class,
          items.items(),
          inputs,
          target);
    if (!(value instanceof Value.Entries entries) || entries.properties()) return null;
    List<Value> both = new ArrayList<>();
    for (int i = 0; i < entries.keys().size(); i++)
      Collections.addAll(both, entries.keys().get(i), entries.values().get(i));
    return filled(LinkedHashMap.class, both, inputs, target);
  }

  private @Nullable Source constant(@Nullable Object value, Type target) {
    Class<?> raw = Types.raw(target);
    if (value == null
        ? raw != Optional.class && !raw.isPrimitive()
        : fitsAsItIs(value.getClass(), target)) return new Constant(value);
    if (!(value instanceof String text)) return null;
    boolean plainEnum =
        raw.isEnum() && Classes.find(raw.getName() + "Editor", raw.getClassLoader()) == null;
    try {
      Object parsed =
          plainEnum
              ? assembler.settings.conversions().convert(text, raw, null)
              : Scalars.parse(text, raw);
      return parsed == Scalars.NOT_SCALAR || parsed instanceof Cloneable
          ? null
          : new Constant(parsed);
    } catch (Mismatch e) {
      return null;
    }
  }

  private @Nullable Source filled(Class<?> kind, List<Value> items, Inputs inputs, Type target) {
    Class<?> raw = Types.raw(target);
    Class<?> container =
        kind == LinkedHashMap.class ? Map.class : kind == ArrayList.class ? List.class : Set.class;
    if (raw != container && raw != Object.class) return null;
    Values values = new Values(items.size());
    for (int i = 0; i < items.size(); i++) {
      Source item =
          ready(
              items.get(i),
              inputs,
              raw == Object.class
                  ? raw
                  : Types.bound(
                      Types.argument(target, container, container == Map.class ? i % 2 : 0)));
      if (item == null) return null;
      values.put(i, item);
    }
    Source filled = new Filled(kind, values);
    return values.sources.length == 0 && filled.get() instanceof ArrayList<?> list
        ? new Copy(list)
        : filled;
  }

  private static @Nullable Source fitting(Source source, Type target) {
    Object shared = source instanceof Constant ? source.get() : null;
    Class<?> type =
        shared != null
            ? shared.getClass()
            : source instanceof Nested nested && nested.shortcut instanceof Recipe recipe
                ? recipe.exactType()
                : null;
    return type != null && fitsAsItIs(type, target) ? source : null;
  }

  /** A container's elements are converted one by one, and may differ next time. */
  private static boolean fitsAsItIs(Class<?> type, Type target) {
    Class<?> raw = Classes.wrap(Types.raw(target));
    return raw.isAssignableFrom(type) && !Containers.handles(raw);
  }
}
