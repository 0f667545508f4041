package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments for a constructor or factory method: some at an index, the rest matched up. */
public final class ConstructorArgumentValues {
  private Map<Integer, ValueHolder> indexed = Map.of();
  private final List<ValueHolder> generic = new ArrayList<>(0);

  public ConstructorArgumentValues() {}

  public ConstructorArgumentValues(ConstructorArgumentValues original) {
    addArgumentValues(original);
  }

  /** Adds copies of other arguments. They replace those with the same index or name. */
  public void addArgumentValues(@Nullable ConstructorArgumentValues other) {
    if (other == null) return;
    for (Map.Entry<Integer, ValueHolder> entry : other.indexed.entrySet())
      addIndexedArgumentValue(entry.getKey(), entry.getValue().copy());
    for (ValueHolder holder : List.copyOf(other.generic)) addGenericArgumentValue(holder.copy());
  }

  public void addIndexedArgumentValue(int index, @Nullable Object value) {
    addIndexedArgumentValue(index, new ValueHolder(value));
  }

  public void addIndexedArgumentValue(int index, @Nullable Object value, String type) {
    addIndexedArgumentValue(index, new ValueHolder(value, type));
  }

  public void addIndexedArgumentValue(int index, ValueHolder holder) {
    if (index < 0) throw new IllegalArgumentException("an argument's index must not be negative");
    if (indexed.isEmpty()) indexed = new LinkedHashMap<>(4);
    ValueHolder previous = indexed.get(index);
    if (previous != null)
      holder.value = Merging.merge(previous.value, holder.value, "argument " + index);
    indexed.put(index, holder);
  }

  public boolean hasIndexedArgumentValue(int index) {
    return indexed.containsKey(index);
  }

  /** Returns the argument at the index, unless it states another type. */
  public @Nullable ValueHolder getIndexedArgumentValue(int index, @Nullable Class<?> requiredType) {
    return getIndexedArgumentValue(index, requiredType, null);
  }

  /** Returns the argument at the index, unless it states another type or name. */
  public @Nullable ValueHolder getIndexedArgumentValue(
      int index, @Nullable Class<?> requiredType, @Nullable String requiredName) {
    ValueHolder holder = indexed.get(index);
    return holder != null && holder.agrees(requiredType, requiredName) ? holder : null;
  }

  public Map<Integer, ValueHolder> getIndexedArgumentValues() {
    return indexed.isEmpty() ? Map.of() : Collections.unmodifiableMap(indexed);
  }

  public void addGenericArgumentValue(@Nullable Object value) {
    generic.add(new ValueHolder(value));
  }

  public void addGenericArgumentValue(@Nullable Object value, String type) {
    generic.add(new ValueHolder(value, type));
  }

  public void addGenericArgumentValue(ValueHolder holder) {
    for (int i = generic.size() - 1; holder.name != null && i >= 0; i--) {
      if (holder.name.equals(generic.get(i).name))
        holder.value =
            Merging.merge(generic.remove(i).value, holder.value, "argument '" + holder.name + "'");
    }
    generic.add(holder);
  }

  /** Returns the first argument without an index that states the type or is an instance of it. */
  public @Nullable ValueHolder getGenericArgumentValue(@Nullable Class<?> requiredType) {
    return getGenericArgumentValue(requiredType, null);
  }

  public @Nullable ValueHolder getGenericArgumentValue(
      @Nullable Class<?> requiredType, @Nullable String requiredName) {
    for (ValueHolder holder : generic) {
      boolean stated = holder.type != null || holder.name != null;
      if (holder.agrees(requiredType, requiredName)
          && (stated || requiredType == null || Classes.accepts(requiredType, holder.value)))
        return holder;
    }
    return null;
  }

  public List<ValueHolder> getGenericArgumentValues() {
    return Collections.unmodifiableList(generic);
  }

  /** Returns the argument at the index, or else one without an index that fits. */
  public @Nullable ValueHolder getArgumentValue(int index, @Nullable Class<?> requiredType) {
    return getArgumentValue(index, requiredType, null);
  }

  public @Nullable ValueHolder getArgumentValue(
      int index, @Nullable Class<?> requiredType, @Nullable String requiredName) {
    ValueHolder holder = getIndexedArgumentValue(index, requiredType, requiredName);
    return holder != null ? holder : getGenericArgumentValue(requiredType, requiredName);
  }

  public int getArgumentCount() {
    return indexed.size() + generic.size();
  }

  public boolean isEmpty() {
    return getArgumentCount() == 0;
  }

  public void clear() {
    indexed = Map.of();
    generic.clear();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof ConstructorArgumentValues that)
        || !indexed.keySet().equals(that.indexed.keySet())
        || generic.size() != that.generic.size()) return false;
    for (Map.Entry<Integer, ValueHolder> entry : indexed.entrySet()) {
      if (!entry.getValue().hasContentOf(requireNonNull(that.indexed.get(entry.getKey()))))
        return false;
    }
    for (int i = 0; i < generic.size(); i++) {
      if (!generic.get(i).hasContentOf(that.generic.get(i))) return false;
    }
    return true;
  }

  @Override
  public int hashCode() {
    return indexed.keySet().hashCode() * 31 + generic.size();
  }

  /** One argument: its value, and optionally the type or name of the parameter that it is for. */
  public static final class ValueHolder {
    private @Nullable Object value;
    private @Nullable String type;
    private @Nullable String name;
    private @Nullable Object source;

    public ValueHolder(@Nullable Object value) {
      this(value, null, null);
    }

    public ValueHolder(@Nullable Object value, @Nullable String type) {
      this(value, type, null);
    }

    public ValueHolder(@Nullable Object value, @Nullable String type, @Nullable String name) {
      this.value = value;
      this.type = type;
      this.name = name;
    }

    public @Nullable Object getValue() {
      return value;
    }

    public void setValue(@Nullable Object value) {
      this.value = value;
    }

    public @Nullable String getType() {
      return type;
    }

    public void setType(@Nullable String type) {
      this.type = type;
    }

    public @Nullable String getName() {
      return name;
    }

    public void setName(@Nullable String name) {
      this.name = name;
    }

    public @Nullable Object getSource() {
      return source;
    }

    public void setSource(@Nullable Object source) {
      this.source = source;
    }

    public ValueHolder copy() {
      ValueHolder copy = new ValueHolder(value, type, name);
      copy.source = source;
      return copy;
    }

    private boolean agrees(@Nullable Class<?> requiredType, @Nullable String requiredName) {
      return (type == null || (requiredType != null && Classes.isNamed(requiredType, type)))
          && (name == null || "".equals(requiredName) || name.equals(requiredName));
    }

    private boolean hasContentOf(ValueHolder other) {
      return Objects.deepEquals(value, other.value)
          && Objects.equals(type, other.type)
          && Objects.equals(name, other.name);
    }
  }
}
