package dev.beanpole.env;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Environment variables, where {@code db.url} also finds {@code DB_URL}. */
final class VariablesPropertySource extends MapPropertySource {
  VariablesPropertySource(String name, Map<String, Object> variables) {
    super(name, variables);
  }

  @Override
  public @Nullable Object getProperty(String key) {
    Object value = spelt(key);
    return value != null ? value : spelt(key.toUpperCase(Locale.ROOT));
  }

  private @Nullable Object spelt(String key) {
    for (String form :
        List.of(
            key,
            key.replace('.', '_'),
            key.replace('-', '_'),
            key.replace('.', '_').replace('-', '_'))) {
      Object value = source.get(form);
      if (value != null) return value;
    }
    return null;
  }
}
