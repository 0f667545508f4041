package dev.beanpole.env;

import dev.beanpole.convert.DefaultConversionService;
import dev.beanpole.env.internal.Placeholders;
import dev.beanpole.env.internal.Syntax;
import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.Switches;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An environment over system properties and then environment variables. Unless they are set in
 * code, profiles come from {@code spring.profiles.active} and {@code spring.profiles.default}.
 */
public class StandardEnvironment implements ConfigurableEnvironment {
  public static final String SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME = "systemProperties";
  public static final String SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME = "systemEnvironment";
  public static final String ACTIVE_PROFILES_PROPERTY_NAME = "spring.profiles.active";
  public static final String DEFAULT_PROFILES_PROPERTY_NAME = "spring.profiles.default";

  private static final List<String> DEFAULT = List.of("default");

  private final MutablePropertySources sources = new MutablePropertySources();
  // The three lists are immutable, and replaced whole.
  private volatile List<String> active = List.of();
  private volatile List<String> defaults = DEFAULT;
  private volatile List<String> required = List.of();
  private volatile boolean lenientValues;

  public StandardEnvironment() {
    sources.addLast(
        new PropertiesPropertySource(
            SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME, System.getProperties()));
    sources.addLast(
        new VariablesPropertySource(SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, variables()));
  }

  private static Map<String, Object> variables() {
    return Switches.ignoresVariables() ? Map.of() : untyped(System.getenv());
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> untyped(Map<?, ?> map) {
    return (Map<String, Object>) map;
  }

  @Override
  public String[] getActiveProfiles() {
    if (active.isEmpty()) setActiveProfiles(listed(ACTIVE_PROFILES_PROPERTY_NAME));
    return Strings.array(active);
  }

  @Override
  public String[] getDefaultProfiles() {
    if (defaults == DEFAULT && listed(DEFAULT_PROFILES_PROPERTY_NAME).length > 0)
      setDefaultProfiles(listed(DEFAULT_PROFILES_PROPERTY_NAME));
    return Strings.array(defaults);
  }

  private String[] listed(String key) {
    return Strings.array(Strings.tokens(getProperty(key, ""), ","));
  }

  @Override
  public void setActiveProfiles(String... profiles) {
    active = union(new String[0], profiles);
  }

  @Override
  public synchronized void addActiveProfile(String profile) {
    active = union(getActiveProfiles(), profile);
  }

  @Override
  public void setDefaultProfiles(String... profiles) {
    defaults = union(new String[0], profiles);
  }

  private static List<String> union(String[] first, String... profiles) {
    Set<String> all = new LinkedHashSet<>(List.of(first));
    for (String profile : profiles) {
      if (profile.isBlank() || profile.startsWith("!"))
        throw new IllegalArgumentException("'" + profile + "' is not the name of a profile");
      all.add(profile);
    }
    return List.copyOf(all);
  }

  @Override
  public boolean matchesProfiles(String... expressions) {
    return acceptsProfiles(Profiles.of(expressions));
  }

  @Override
  public MutablePropertySources getPropertySources() {
    return sources;
  }

  @Override
  public Map<String, Object> getSystemProperties() {
    return untyped(System.getProperties());
  }

  @Override
  public Map<String, Object> getSystemEnvironment() {
    return variables();
  }

  @Override
  public synchronized void merge(ConfigurableEnvironment parent) {
    for (PropertySource<?> source : parent.getPropertySources()) {
      if (!sources.contains(source.getName())) sources.addLast(source);
    }
    active = union(Strings.array(active), parent.getActiveProfiles());
    List<String> inherited = List.of(parent.getDefaultProfiles());
    if (!inherited.isEmpty() && !inherited.equals(DEFAULT))
      defaults =
          union(
              defaults == DEFAULT ? new String[0] : Strings.array(defaults),
              Strings.array(inherited));
  }

  @Override
  public synchronized void setRequiredProperties(String... keys) {
    List<String> all = new ArrayList<>(required);
    Collections.addAll(all, keys);
    required = List.copyOf(all);
  }

  @Override
  public void validateRequiredProperties() {
    List<String> missing = new ArrayList<>();
    for (String key : required) {
      if (!containsProperty(key)) missing.add(key);
    }
    if (!missing.isEmpty())
      throw new IllegalStateException(
          "required properties are not set: " + Strings.quoted(missing));
  }

  @Override
  public void setIgnoreUnresolvableNestedPlaceholders(boolean ignore) {
    this.lenientValues = ignore;
  }

  @Override
  public boolean containsProperty(String key) {
    return raw(key) != null;
  }

  private @Nullable Object raw(String key) {
    for (PropertySource<?> source : sources) {
      Object value = source.getProperty(key);
      if (value != null) return value;
    }
    return null;
  }

  @Override
  public <T> @Nullable T getProperty(String key, Class<T> type) {
    Object value = raw(key);
    if (value instanceof String text) value = expand(text, lenientValues);
    if (value == null || type.isInstance(value)) return type.cast(value);
    if (type == String.class && !(value instanceof Collection) && !value.getClass().isArray())
      return type.cast(value.toString());
    try {
      return new DefaultConversionService().convert(value, type);
    } catch (TypeMismatchException e) {
      throw withoutValue(key, type);
    }
  }

  /** The converter's own exception quotes the value, so it is not kept as the cause. */
  private static TypeMismatchException withoutValue(String key, Class<?> type) {
    return new TypeMismatchException(
        "cannot convert the value of '" + key + "' to " + Types.name(type), key, type, null);
  }

  @Override
  public String resolvePlaceholders(String text) {
    return expand(text, true);
  }

  @Override
  public String resolveRequiredPlaceholders(String text) {
    return expand(text, false);
  }

  private String expand(String text, boolean lenient) {
    if (Syntax.STANDARD.next(text, 0) < 0) return text;
    Placeholders.Source lookUp =
        key -> {
          Object value = raw(key);
          return value == null ? null : new Placeholders.Found(value.toString(), "the environment");
        };
    return new Placeholders(
            Syntax.configured(),
            lookUp,
            lenient ? Placeholders.Mode.LENIENT : Placeholders.Mode.STRICT)
        .expand(text, List.of())
        .text();
  }

  @Override
  public String toString() {
    return "environment with the profiles " + active + " and the sources " + sources;
  }
}
