package dev.beanpole.config;

import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.internal.Switches;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Fills {@code ${key}} and {@code ${key:default}} in definitions from properties files, falling
 * back to system properties and environment variables.
 *
 * <pre>{@code
 * PropertyPlaceholderConfigurer configurer = new PropertyPlaceholderConfigurer();
 * configurer.setLocation(new ClassPathResource("app.properties"));
 * configurer.postProcessBeanFactory(factory);
 * }</pre>
 */
public class PropertyPlaceholderConfigurer extends PlaceholderConfigurer {
  public static final int SYSTEM_PROPERTIES_MODE_NEVER = 0;
  public static final int SYSTEM_PROPERTIES_MODE_FALLBACK = 1;
  public static final int SYSTEM_PROPERTIES_MODE_OVERRIDE = 2;

  private int mode = SYSTEM_PROPERTIES_MODE_FALLBACK;
  private boolean searchSystemEnvironment = !Switches.ignoresVariables();

  public PropertyPlaceholderConfigurer() {}

  /** Sets how system properties rank: one of the {@code SYSTEM_PROPERTIES_MODE_} constants. */
  public void setSystemPropertiesMode(int mode) {
    if (mode < SYSTEM_PROPERTIES_MODE_NEVER || mode > SYSTEM_PROPERTIES_MODE_OVERRIDE)
      throw new IllegalArgumentException("the system properties mode must be 0, 1 or 2");
    this.mode = mode;
  }

  /** Sets the mode by its constant's name. */
  public void setSystemPropertiesModeName(String name) {
    List<String> names =
        List.of(
            "SYSTEM_PROPERTIES_MODE_NEVER",
            "SYSTEM_PROPERTIES_MODE_FALLBACK",
            "SYSTEM_PROPERTIES_MODE_OVERRIDE");
    int index = names.indexOf(name.strip().toUpperCase(Locale.ROOT));
    if (index < 0)
      throw new IllegalArgumentException(
          "the system properties mode must be one of " + String.join(", ", names));
    this.mode = index;
  }

  /** Sets whether environment variables count as system properties. They do by default. */
  public void setSearchSystemEnvironment(boolean search) {
    this.searchSystemEnvironment = search;
  }

  /** Returns the value of a key in the given mode, or null. */
  protected @Nullable String resolvePlaceholder(
      String key, Properties properties, int systemPropertiesMode) {
    String value =
        systemPropertiesMode == SYSTEM_PROPERTIES_MODE_OVERRIDE ? resolveSystemProperty(key) : null;
    if (value == null) value = resolvePlaceholder(key, properties);
    return value == null && systemPropertiesMode == SYSTEM_PROPERTIES_MODE_FALLBACK
        ? resolveSystemProperty(key)
        : value;
  }

  /** Override this to take values from somewhere else. */
  protected @Nullable String resolvePlaceholder(String key, Properties properties) {
    return properties.getProperty(key);
  }

  protected @Nullable String resolveSystemProperty(String key) {
    String value = key.isEmpty() ? null : System.getProperty(key);
    return value == null && searchSystemEnvironment ? System.getenv(key) : value;
  }

  @Override
  protected void processProperties(ConfigurableListableBeanFactory factory, Properties properties) {
    PlaceholderChain.apply(
        factory,
        this,
        new Placeholders.Source() {
          @Override
          public Placeholders.@Nullable Found find(String key) {
            String value = resolvePlaceholder(key, properties, mode);
            if (value == null) return null;
            return new Placeholders.Found(
                value,
                !value.equals(properties.getProperty(key))
                        && value.equals(resolveSystemProperty(key))
                    ? "the system"
                    : sourceOf(key));
          }

          @Override
          public Collection<String> keys() {
            return properties.stringPropertyNames();
          }
        });
  }
}
