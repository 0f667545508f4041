package dev.beanpole.definition;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.definition.internal.PropertiesEntries;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns keys such as {@code pool.(class)} and {@code pool.size} into definitions, which wait for
 * {@link #commit}.
 */
final class KeyedDefinitions {
  final List<Problem> problems = new ArrayList<>();

  private final BeanDefinitionRegistry registry;
  private final @Nullable String defaultParent;
  private final @Nullable ClassLoader loader;
  private final Map<String, GenericBeanDefinition> staged = new LinkedHashMap<>();
  private final int limit = Limit.ELEMENT_COUNT.get();
  private int keys;

  KeyedDefinitions(
      BeanDefinitionRegistry registry,
      @Nullable String defaultParent,
      @Nullable ClassLoader loader) {
    this.registry = registry;
    this.defaultParent = defaultParent;
    this.loader = loader;
  }

  /** Returns how many more keys the load may have. A bean takes half the heap of a key. */
  int room() {
    return limit - keys - staged.size() / 2;
  }

  /** A name that is taken keeps its definition. */
  void add(List<PropertiesEntries.Entry> entries, String prefix) {
    List<PropertiesEntries.Entry> chosen =
        entries.stream().filter(entry -> entry.key().startsWith(prefix)).toList();
    Map<String, GenericBeanDefinition> added = new LinkedHashMap<>();
    keys += chosen.size();
    for (PropertiesEntries.Entry entry : chosen) {
      String key = entry.key().substring(prefix.length());
      int dot = key.lastIndexOf('.', key.contains("[") ? key.indexOf('[') : key.length());
      if (dot < 0) continue;
      String name = key.substring(0, dot);
      if (name.isBlank())
        problems.add(
            Problems.error(
                "empty-name", "the key '" + entry.key() + "' names no bean", entry.location()));
      else if (!registry.containsBeanDefinition(name) && !staged.containsKey(name))
        added.computeIfAbsent(name, unused -> at(entry));
      if (added.size() / 2 <= room() || entry.location() == null) continue;
      problems.add(
          Problems.error(
              "limit",
              Limit.ELEMENT_COUNT.exceededBy("the number of keys and beans"),
              entry.location()));
      return;
    }
    // The key a.b.c is the property c of the bean a.b, and also the path b.c of the bean a.
    for (PropertiesEntries.Entry entry : chosen) {
      String key = entry.key().substring(prefix.length());
      for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
        GenericBeanDefinition definition = added.get(key.substring(0, dot));
        if (definition != null) set(definition, key.substring(dot + 1), entry);
      }
    }
    added.forEach(
        (name, definition) -> {
          if (definition.getParentName() == null
              && definition.getBeanClassName() == null
              && !name.equals(defaultParent)) definition.setParentName(defaultParent);
          if (registry.isAlias(name) && !registry.isBeanDefinitionOverridable(name))
            problems.add(Problems.overridden(name, definition.getSource(), null));
        });
    staged.putAll(added);
  }

  private static GenericBeanDefinition at(PropertiesEntries.Entry entry) {
    GenericBeanDefinition definition = new GenericBeanDefinition();
    definition.setScope(BeanDefinition.SCOPE_SINGLETON);
    definition.setLazyInit(false);
    definition.setSource(entry.location());
    return definition;
  }

  private void set(GenericBeanDefinition definition, String part, PropertiesEntries.Entry entry) {
    String text = String.valueOf(entry.value()).strip();
    switch (part) {
      case "(class)" -> setClass(definition, text, entry);
      case "(parent)" -> definition.setParentName(text);
      case "(scope)" -> definition.setScope(text);
      case "(abstract)" -> definition.setAbstract(isTrue(text, entry));
      case "(lazy-init)" -> definition.setLazyInit(isTrue(text, entry));
      case "(singleton)" ->
          definition.setScope(
              text.isEmpty() || isTrue(text, entry)
                  ? BeanDefinition.SCOPE_SINGLETON
                  : BeanDefinition.SCOPE_PROTOTYPE);
      default -> assign(definition, part, entry);
    }
  }

  private void setClass(
      GenericBeanDefinition definition, String name, PropertiesEntries.Entry entry) {
    definition.setSource(entry.location());
    definition.setBeanClassName(name);
    try {
      if (loader != null) definition.setBeanClass(SpringNames.load(name, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      problems.add(
          Problems.error(
              "unknown-class", "the class '" + name + "' cannot be loaded", entry.location()));
    }
  }

  private boolean isTrue(String text, PropertiesEntries.Entry entry) {
    if (!text.matches("true|false|"))
      problems.add(
          Problems.warning(
              "bad-value",
              "'" + entry.key() + "' is neither true nor false, and counts as false",
              entry.location(),
              List.of()));
    return text.equals("true");
  }

  private void assign(
      GenericBeanDefinition definition, String part, PropertiesEntries.Entry entry) {
    boolean refers = part.endsWith("(ref)");
    String target = refers ? part.substring(0, part.length() - "(ref)".length()) : part;
    Object value = refers ? reference(String.valueOf(entry.value()).strip(), entry) : value(entry);
    // It may be a password that happens to start with a star.
    if (!refers && entry.isSecret() && value instanceof RuntimeBeanReference starred)
      DefinitionMetadata.of(definition).addSecretName(entry.key(), starred.getBeanName());
    if (!target.startsWith("$")) {
      PropertyValue property = new PropertyValue(target, value);
      property.setSource(entry.location());
      definition.getPropertyValues().addPropertyValue(property);
    } else if (target.matches("\\$\\d{1,3}")) {
      var argument = new ConstructorArgumentValues.ValueHolder(value);
      argument.setSource(entry.location());
      definition
          .getConstructorArgumentValues()
          .addIndexedArgumentValue(Integer.parseInt(target.substring(1)), argument);
    } else
      problems.add(
          Problems.error(
              "bad-value",
              "'" + target + "' is not the index of an argument",
              entry.location(),
              List.of("write $0 for the first")));
  }

  private @Nullable Object value(PropertiesEntries.Entry entry) {
    if (!(entry.value() instanceof String written)) return entry.value();
    return written.startsWith("**")
        ? written.substring(1)
        : written.startsWith("*") ? reference(written.substring(1), entry) : written;
  }

  private @Nullable Object reference(String name, PropertiesEntries.Entry entry) {
    if (name.isBlank()) {
      problems.add(
          Problems.error(
              "empty-name", "'" + entry.key() + "' refers to no bean", entry.location()));
      return null;
    }
    RuntimeBeanReference reference = new RuntimeBeanReference(name);
    reference.setSource(entry.location());
    return reference;
  }

  /** Registers all the definitions, or throws and registers none. */
  int commit(@Nullable Throwable cause) {
    List<Problem> errors =
        problems.stream()
            .filter(problem -> problem.severity() == Problem.Severity.ERROR)
            .limit(Problems.MOST)
            .toList();
    if (!errors.isEmpty()) throw new BeanDefinitionStoreException(null, errors, cause);
    problems.forEach(warning -> Log.warn(warning.toString()));
    staged.forEach(registry::registerBeanDefinition);
    return staged.size();
  }
}
