package dev.beanpole.xml.internal.write;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.definition.ManagedArray;
import dev.beanpole.definition.ManagedList;
import dev.beanpole.definition.ManagedMap;
import dev.beanpole.definition.ManagedProperties;
import dev.beanpole.definition.ManagedSet;
import dev.beanpole.definition.RuntimeBeanNameReference;
import dev.beanpole.definition.RuntimeBeanReference;
import dev.beanpole.definition.TypedStringValue;
import dev.beanpole.internal.reflect.Classes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the value of a property or an argument. */
final class ValueWriter {
  private final Markup xml;
  private final Flattener.Mask mask;
  private final BiConsumer<@Nullable String, BeanDefinition> innerBeans;
  private final Deque<String> under = new ArrayDeque<>();

  ValueWriter(
      Markup xml, Flattener.Mask mask, BiConsumer<@Nullable String, BeanDefinition> innerBeans) {
    this.xml = xml;
    this.mask = mask;
    this.innerBeans = innerBeans;
  }

  /** Gives the open element its value, and ends it. */
  void slot(@Nullable String name, @Nullable Object value) {
    under.push(name == null ? "" : name);
    if (!asAttribute(value, "ref")) value(value);
    under.pop();
    xml.end();
  }

  /** Returns false if no attribute can hold the value. */
  private boolean asAttribute(@Nullable Object value, String referenceAttribute) {
    String text = plainText(value);
    if (text != null) xml.attribute("value", mask.apply(text, under));
    else if (value instanceof RuntimeBeanReference reference
        && !reference.isToParent()
        && reference.getBeanType() == null)
      xml.attribute(referenceAttribute, reference.getBeanName());
    else return false;
    return true;
  }

  private static @Nullable String plainText(@Nullable Object value) {
    if (value instanceof String text) return text;
    return value instanceof TypedStringValue typed && typed.getTargetTypeName() == null
        ? typed.getValue()
        : null;
  }

  private void value(@Nullable Object value) {
    if (value == null || (value instanceof TypedStringValue typed && typed.getValue() == null))
      xml.start("null").end();
    else if (value instanceof TypedStringValue typed)
      text(requireNonNull(typed.getValue()), typed.getTargetTypeName());
    else if (value instanceof String text) text(text, null);
    else if (value instanceof RuntimeBeanReference reference && reference.getBeanType() == null)
      xml.start("ref")
          .attribute(reference.isToParent() ? "parent" : "bean", reference.getBeanName())
          .end();
    else if (value instanceof RuntimeBeanNameReference idref)
      xml.start("idref").attribute("bean", idref.getBeanName()).end();
    else if (value instanceof BeanDefinitionHolder holder)
      innerBeans.accept(
          holder.getBeanName().contains("#") ? null : holder.getBeanName(),
          holder.getBeanDefinition());
    else if (value instanceof BeanDefinition nested) innerBeans.accept(null, nested);
    else if (value instanceof Properties properties) properties(properties);
    else if (value instanceof Map<?, ?> map) map(map);
    else if (value instanceof ManagedArray array)
      items("array", array, array.getElementTypeName(), array.isMergeEnabled());
    else if (value instanceof List<?> list)
      items("list", list, null, list instanceof ManagedList<?> managed && managed.isMergeEnabled());
    else if (value instanceof Set<?> set)
      items("set", set, null, set instanceof ManagedSet<?> managed && managed.isMergeEnabled());
    else if (value instanceof Object[] array)
      items(
          "array", Arrays.asList(array), array.getClass().getComponentType().getTypeName(), false);
    else if (value instanceof Enum<?> constant)
      text(constant.name(), constant.getDeclaringClass().getName());
    else if (value instanceof Class<?> type) text(type.getTypeName(), Class.class.getName());
    else if (Classes.isPrimitiveOrWrapper(value.getClass())
        || value instanceof BigDecimal
        || value instanceof BigInteger) text(value.toString(), value.getClass().getName());
    else throw new IllegalArgumentException("XML cannot hold a " + value.getClass().getName());
  }

  private void text(String text, @Nullable String type) {
    xml.start("value").attribute("type", type).text(mask.apply(text, under)).end();
  }

  private void items(String element, Collection<?> items, @Nullable String type, boolean merges) {
    xml.start(element).attribute("value-type", type).attribute("merge", merges ? true : null);
    for (Object item : items) value(item);
    xml.end();
  }

  private void map(Map<?, ?> map) {
    boolean merges = map instanceof ManagedMap<?, ?> managed && managed.isMergeEnabled();
    xml.start("map").attribute("merge", merges ? true : null);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = plainText(entry.getKey());
      xml.start("entry").attribute("key", key);
      under.push(key == null ? "" : key);
      // All the attributes come before the first child.
      boolean written = asAttribute(entry.getValue(), "value-ref");
      if (key == null) {
        xml.start("key");
        value(entry.getKey());
        xml.end();
      }
      if (!written) value(entry.getValue());
      under.pop();
      xml.end();
    }
    xml.end();
  }

  private void properties(Properties properties) {
    SortedMap<String, String> sorted = new TreeMap<>();
    properties.forEach(
        (key, value) -> {
          String name = plainText(key);
          String text = plainText(value);
          if (name == null || text == null)
            throw new IllegalArgumentException("<props> can hold only text");
          sorted.put(name, text);
        });
    boolean merges = properties instanceof ManagedProperties managed && managed.isMergeEnabled();
    if (sorted.values().stream().allMatch(text -> text.equals(text.trim()))) {
      xml.start("props").attribute("merge", merges ? true : null);
      sorted.forEach(
          (key, text) -> {
            under.push(key);
            xml.start("prop").attribute("key", key).text(mask.apply(text, under)).end();
            under.pop();
          });
      xml.end();
    } else if (merges) {
      throw new IllegalArgumentException("merged <props> cannot hold white space around a value");
    } else {
      // A <prop> is trimmed when it is read, and a map entry is not.
      value(
          BeanDefinitionBuilder.genericBeanDefinition(
                  "org.springframework.beans.factory.config.PropertiesFactoryBean")
              .addPropertyValue("properties", sorted)
              .getBeanDefinition());
    }
  }
}
