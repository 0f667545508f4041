package dev.beanpole.env;

import java.util.Map;

/** An environment whose profiles and sources can be changed. */
public interface ConfigurableEnvironment extends Environment {
  void setActiveProfiles(String... profiles);

  void addActiveProfile(String profile);

  void setDefaultProfiles(String... profiles);

  /** Returns the live list of sources. */
  MutablePropertySources getPropertySources();

  Map<String, Object> getSystemProperties();

  Map<String, Object> getSystemEnvironment();

  /** Adds a parent's profiles, and after this one's sources those of the parent that it lacks. */
  void merge(ConfigurableEnvironment parent);

  /** Names properties without which a context refuses to start. */
  void setRequiredProperties(String... keys);

  /** Throws {@link IllegalStateException} if a required property is missing. */
  void validateRequiredProperties();

  /** Sets whether a value may keep a placeholder that has no value. */
  void setIgnoreUnresolvableNestedPlaceholders(boolean ignore);
}
