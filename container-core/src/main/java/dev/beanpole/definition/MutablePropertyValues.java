package dev.beanpole.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Property values that can be changed. Adding a name again replaces the value in its place. */
public final class MutablePropertyValues implements PropertyValues {
  private final List<PropertyValue> values;

  public MutablePropertyValues() {
    this.values = new ArrayList<>(0);
  }

  public MutablePropertyValues(@Nullable PropertyValues original) {
    this();
    if (original != null) {
      for (PropertyValue property : original.getPropertyValues())
        values.add(new PropertyValue(property));
    }
  }

  public MutablePropertyValues(@Nullable Map<?, ?> original) {
    this();
    addPropertyValues(original);
  }

  /** Works on the given list itself. */
  public MutablePropertyValues(@Nullable List<PropertyValue> values) {
    this.values = values != null ? values : new ArrayList<>();
  }

  /** Returns the live list. */
  public List<PropertyValue> getPropertyValueList() {
    return values;
  }

  public int size() {
    return values.size();
  }

  public MutablePropertyValues addPropertyValues(@Nullable PropertyValues other) {
    if (other != null) {
      for (PropertyValue property : other.getPropertyValues())
        addPropertyValue(new PropertyValue(property));
    }
    return this;
  }

  public MutablePropertyValues addPropertyValues(@Nullable Map<?, ?> other) {
    if (other != null) {
      for (Map.Entry<?, ?> entry : other.entrySet())
        add(String.valueOf(entry.getKey()), entry.getValue());
    }
    return this;
  }

  /** Adds a property. A collection with merging enabled is joined to the one that it replaces. */
  public MutablePropertyValues addPropertyValue(PropertyValue property) {
    int index = indexOf(property.getName());
    if (index < 0) {
      values.add(property);
    } else {
      Object merged =
          Merging.merge(values.get(index).getValue(), property.getValue(), property.toString());
      values.set(
          index, merged == property.getValue() ? property : new PropertyValue(property, merged));
    }
    return this;
  }

  public void addPropertyValue(String name, @Nullable Object value) {
    add(name, value);
  }

  public MutablePropertyValues add(String name, @Nullable Object value) {
    return addPropertyValue(new PropertyValue(name, value));
  }

  public void setPropertyValueAt(PropertyValue property, int index) {
    values.set(index, property);
  }

  public void removePropertyValue(PropertyValue property) {
    values.remove(property);
  }

  public void removePropertyValue(String name) {
    int index = indexOf(name);
    if (index >= 0) values.remove(index);
  }

  @Override
  public PropertyValue[] getPropertyValues() {
    return values.toArray(new PropertyValue[0]);
  }

  @Override
  public @Nullable PropertyValue getPropertyValue(String name) {
    int index = indexOf(name);
    return index < 0 ? null : values.get(index);
  }

  /** Returns the value of a property, or null if there is none. */
  public @Nullable Object get(String name) {
    PropertyValue property = getPropertyValue(name);
    return property == null ? null : property.getValue();
  }

  @Override
  public boolean isEmpty() {
    return values.isEmpty();
  }

  private int indexOf(String name) {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).getName().equals(name)) return i;
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MutablePropertyValues that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
