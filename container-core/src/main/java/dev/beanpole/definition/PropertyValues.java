package dev.beanpole.definition;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties to set on a bean, in order. */
public interface PropertyValues extends Iterable<PropertyValue> {
  PropertyValue[] getPropertyValues();

  @Nullable PropertyValue getPropertyValue(String name);

  /** Returns the properties that are new or different from the old ones. */
  default PropertyValues changesSince(PropertyValues old) {
    MutablePropertyValues changes = new MutablePropertyValues();
    for (PropertyValue property : this) {
      if (!property.equals(old.getPropertyValue(property.getName())))
        changes.addPropertyValue(property);
    }
    return changes;
  }

  default boolean contains(String name) {
    return getPropertyValue(name) != null;
  }

  default boolean isEmpty() {
    return getPropertyValues().length == 0;
  }

  @Override
  default Iterator<PropertyValue> iterator() {
    return Arrays.asList(getPropertyValues()).iterator();
  }

  default Stream<PropertyValue> stream() {
    return Arrays.stream(getPropertyValues());
  }
}
