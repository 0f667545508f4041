package dev.beanpole.xml.internal.read;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.ConstructorArgumentValues;
import dev.beanpole.definition.ConstructorArgumentValues.ValueHolder;
import dev.beanpole.definition.MutablePropertyValues;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a bean its properties and arguments, and reports those that are given twice. */
final class Assignments {
  private static final int FEW = 16;

  private final Checks checks;
  private final MutablePropertyValues properties;
  private final ConstructorArgumentValues arguments;
  private @Nullable Set<String> propertyNames;

  Assignments(Checks checks, AbstractBeanDefinition bean, int expected) {
    this.checks = checks;
    this.properties = new MutablePropertyValues(new ArrayList<PropertyValue>(expected));
    this.arguments = bean.getConstructorArgumentValues();
    bean.setPropertyValues(properties);
  }

  void addProperty(String name, @Nullable Object value, SourceLocation at) {
    // A search of the list is quickest for the usual handful.
    PropertyValue first =
        properties.size() >= FEW && isNewName(name) ? null : properties.getPropertyValue(name);
    if (first != null) {
      reportRepeat(first, at);
      return;
    }
    PropertyValue property = new PropertyValue(name, value);
    property.setSource(at);
    properties.getPropertyValueList().add(property);
  }

  private boolean isNewName(String name) {
    if (propertyNames == null) {
      propertyNames = new HashSet<>();
      for (PropertyValue property : properties) propertyNames.add(property.getName());
    }
    return propertyNames.add(name);
  }

  private void reportRepeat(PropertyValue first, SourceLocation at) {
    checks.error(
        "duplicate",
        first + " is set twice",
        at,
        List.of("first at " + Problems.place(first.getSource())));
  }

  void addArgument(@Nullable String index, ValueHolder holder, SourceLocation at) {
    holder.setSource(at);
    if (index != null) {
      addIndexed(index, holder, at);
      return;
    }
    if (holder.getName() != null) dropEarlier(holder.getName(), at);
    arguments.addGenericArgumentValue(holder);
  }

  /** Returns the argument of that name that has no index, or null. */
  @Nullable ValueHolder argumentNamed(String name) {
    for (ValueHolder holder : arguments.getGenericArgumentValues()) {
      if (name.equals(holder.getName())) return holder;
    }
    return null;
  }

  private void dropEarlier(String name, SourceLocation at) {
    ValueHolder earlier = argumentNamed(name);
    if (earlier == null) return;
    checks.warn(
        "duplicate",
        "the argument '" + name + "' is given twice, and the last counts",
        at,
        "remove one");
    earlier.setValue(null);
  }

  private void addIndexed(String index, ValueHolder holder, SourceLocation at) {
    int position = -1;
    try {
      position = Integer.parseInt(index);
    } catch (NumberFormatException e) {
      // Reported below, like a negative index.
    }
    if (position < 0)
      checks.error(
          "bad-value",
          "an argument's index must be a number from 0 up, not '" + Strings.abbreviate(index) + "'",
          at);
    else if (arguments.hasIndexedArgumentValue(position))
      checks.error("duplicate", "argument " + position + " is given twice", at);
    else arguments.addIndexedArgumentValue(position, holder);
  }
}
