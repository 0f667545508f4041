package dev.beanpole.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.PropertyValue;
import dev.beanpole.env.internal.Origin;
import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Sets properties of definitions from lines such as {@code pool.size=8}. Values are plain text. */
public class PropertyOverrideConfigurer extends PropertiesConfigurer {
  public static final String DEFAULT_BEAN_NAME_SEPARATOR = ".";

  private String separator = DEFAULT_BEAN_NAME_SEPARATOR;
  private boolean ignoreInvalidKeys;
  private final Set<String> overridden = ConcurrentHashMap.newKeySet();

  public PropertyOverrideConfigurer() {}

  /** Sets what stands between the bean's name and the property's path. */
  public void setBeanNameSeparator(String separator) {
    this.separator = separator;
  }

  /** Passes over keys that name no bean or no property. */
  public void setIgnoreInvalidKeys(boolean ignore) {
    this.ignoreInvalidKeys = ignore;
  }

  public boolean hasPropertyOverridesFor(String beanName) {
    return overridden.contains(beanName);
  }

  @Override
  protected void processProperties(ConfigurableListableBeanFactory factory, Properties properties) {
    Container container = Container.of(factory);
    // Once the factory has applied this itself, doing it again could undo a later configurer.
    boolean again = container.plugins().isApplied(this);
    Map<String, Entry> targets = new TreeMap<>();
    List<Problem> problems = new ArrayList<>();
    for (String key : new TreeSet<>(properties.stringPropertyNames())) {
      int split = key.indexOf(separator);
      Entry entry = split < 0 ? null : container.definitions().behindProxy(key.substring(0, split));
      if (entry == null) problems.add(invalid(key, split, container));
      else if (!again || !overridden.contains(key.substring(0, split))) targets.put(key, entry);
    }
    if (!problems.isEmpty() && !ignoreInvalidKeys)
      container.diagnostics().fail(new BeanInitializationException(problems, null));
    for (Map.Entry<String, Entry> target : targets.entrySet())
      override(
          target.getKey(),
          requireNonNull(properties.getProperty(target.getKey())),
          target.getValue(),
          container);
    if (container.plugins().batch() != null) container.plugins().markApplied(List.of(this));
    container.settings().dropPlans();
  }

  private Problem invalid(String key, int split, Container container) {
    String subject = "the key '" + key + "' in " + sourceOf(key);
    if (split < 0)
      return Problems.error(
          "bad-override", subject + " is not of the form bean" + separator + "property", null);
    return Problems.error(
        "bad-override",
        subject + " names no bean",
        null,
        Spelling.suggest(key.substring(0, split), container.definitions().names()));
  }

  private void override(String key, String value, Entry entry, Container container) {
    Origin origin = Origin.ofKey(key, sourceOf(key), value);
    String name = key.substring(0, key.indexOf(separator));
    PropertyValue property =
        new PropertyValue(
            key.substring(name.length() + separator.length()),
            container.diagnostics().origins().record(value, origin));
    property.setOptional(ignoreInvalidKeys);
    entry.definition.getPropertyValues().addPropertyValue(property);
    overridden.add(name);
  }
}
