package dev.beanpole.factory.internal.plan;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.error.NoSuchBeanDefinitionException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.query.Wiring;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How to put a value together from the results of a plan's needs. */
public sealed interface Value {
  /** Builds the value. Collections are new each time. */
  @Nullable Object build(@Nullable Object[] slots, Settings settings);

  /** Text, or an object that the program supplied. */
  record Constant(@Nullable Object value) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      return value;
    }
  }

  /** The result of the need at an index. */
  record Slot(int index) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      return slots[index];
    }
  }

  /** A value with a stated type. */
  record Converted(Value inner, Type type, @Nullable Site place) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      return (place == null
              ? settings.conversions()
              : settings.conversions().at(place.member(), place.index()))
          .convert(inner.build(slots, settings), type, null);
    }
  }

  /** A list, a set, or with an array type an array. */
  record Items(List<Value> items, Class<?> kind) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      Collection<@Nullable Object> all =
          kind == Set.class ? new LinkedHashSet<>() : new ArrayList<>(items.size());
      for (int i = 0; i < items.size(); i++) all.add(items.get(i).build(slots, settings));
      return kind.isArray() ? settings.conversions().convert(all, kind, null) : all;
    }
  }

  /** A map, or properties. */
  record Entries(List<Value> keys, List<Value> values, boolean properties) implements Value {
    @Override
    public Object build(@Nullable Object[] slots, Settings settings) {
      Map<@Nullable Object, @Nullable Object> all =
          properties ? new Properties() : new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        Object key = keys.get(i).build(slots, settings);
        Object value;
        try {
          value = values.get(i).build(slots, settings);
        } catch (Mismatch e) {
          throw e.under(key);
        }
        if (properties && (key == null || value == null))
          throw new Mismatch(null, String.class, "a key or value of <props> cannot be null");
        all.put(key, value);
      }
      return all;
    }
  }

  /** Autowired beans, gathered from consecutive slots into an array, collection or map. */
  record Gathered(Wiring.Many wiring, int firstSlot) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      Map<String, Object> beans = new LinkedHashMap<>();
      for (int i = 0; i < wiring.names().size(); i++) {
        Object bean = slots[firstSlot + i];
        if (bean != null) beans.put(wiring.names().get(i), bean);
      }
      if (beans.isEmpty() && wiring.ifNone() != Wiring.IfNone.EMPTY) return null;
      Class<?> kind = Types.raw(wiring.container());
      if (kind == Map.class) return beans;
      List<Object> items =
          kind.isArray() || kind == List.class
              ? settings.autowiring().sorted(beans)
              : new ArrayList<>(beans.values());
      // A set would drop beans that are equal.
      if (kind == Collection.class) return items.isEmpty() ? new LinkedHashSet<>() : items;
      return settings.conversions().convert(items, kind, null);
    }
  }

  /** An autowired bean, or collection of them, that must not be null. */
  record Required(Value inner, String bean, String subject, Site site) implements Value {
    @Override
    public Object build(@Nullable Object[] slots, Settings settings) {
      Object value = inner.build(slots, settings);
      if (value != null) return value;
      throw Fault.unsatisfied(
          subject + ", " + site,
          new NoSuchBeanDefinitionException(
              bean,
              null,
              Problems.error("null-bean", "the only candidate, '" + bean + "', is null", null)),
          site.source());
    }
  }

  /** An object that is no bean. */
  record Supplied(Supplier<?> supplier) implements Value {
    @Override
    public @Nullable Object build(@Nullable Object[] slots, Settings settings) {
      return supplier.get();
    }
  }

  /** A value inside an {@link Optional}. */
  record Maybe(Value inner) implements Value {
    @Override
    public Object build(@Nullable Object[] slots, Settings settings) {
      return Optional.ofNullable(inner.build(slots, settings));
    }
  }
}
