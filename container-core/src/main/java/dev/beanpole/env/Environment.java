package dev.beanpole.env;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The active profiles, and properties with their placeholders resolved. */
public interface Environment {
  String[] getActiveProfiles();

  /** Returns the profiles that count as active while none is. */
  String[] getDefaultProfiles();

  /** Tells whether any expression, such as {@code (a | b) & !c}, holds. */
  boolean matchesProfiles(String... expressions);

  /** Tells whether any of the profiles is active or, with a leading {@code !}, inactive. */
  default boolean acceptsProfiles(String... profiles) {
    return matchesProfiles(profiles);
  }

  default boolean acceptsProfiles(Profiles profiles) {
    String[] active = getActiveProfiles();
    return profiles.matches(List.of(active.length > 0 ? active : getDefaultProfiles())::contains);
  }

  boolean containsProperty(String key);

  default @Nullable String getProperty(String key) {
    return getProperty(key, String.class);
  }

  default String getProperty(String key, String defaultValue) {
    return getProperty(key, String.class, defaultValue);
  }

  <T> @Nullable T getProperty(String key, Class<T> type);

  default <T> T getProperty(String key, Class<T> type, T defaultValue) {
    T value = getProperty(key, type);
    return value != null ? value : defaultValue;
  }

  /** Returns the value, or throws {@link IllegalStateException}. */
  default String getRequiredProperty(String key) {
    return getRequiredProperty(key, String.class);
  }

  default <T> T getRequiredProperty(String key, Class<T> type) {
    T value = getProperty(key, type);
    if (value == null)
      throw new IllegalStateException("the required property '" + key + "' is not set");
    return value;
  }

  /** Resolves placeholders, leaving those without a value as they are. */
  String resolvePlaceholders(String text);

  /** Resolves placeholders. One without a value is an {@link IllegalArgumentException}. */
  String resolveRequiredPlaceholders(String text);
}
