package dev.beanpole.env;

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
    if (value != null) return value;
    String upper = key.toUpperCase(Locale.ROOT);
    return upper.equals(key) ? null : spelt(upper);
  }

  private @Nullable Object spelt(String key) {
    Object value = source.get(key);
    boolean dots = key.indexOf('.') >= 0;
    boolean dashes = key.indexOf('-') >= 0;
    if (value == null && dots) value = source.get(key.replace('.', '_'));
    if (value == null && dashes) value = source.get(key.replace('-', '_'));
    return value == null && dots && dashes
        ? source.get(key.replace('.', '_').replace('-', '_'))
        : value;
  }
}
