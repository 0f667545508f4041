package dev.beanpole.env;

import dev.beanpole.internal.text.Strings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Properties from a live map. */
public class MapPropertySource extends PropertySource<Map<String, Object>> {
  public MapPropertySource(String name, Map<String, Object> source) {
    super(name, source);
  }

  @Override
  public @Nullable Object getProperty(String key) {
    return source.get(key);
  }

  public String[] getPropertyNames() {
    return Strings.array(source.keySet());
  }
}
