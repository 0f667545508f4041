package dev.beanpole.env;

import java.util.Map;
import java.util.Properties;

/** Properties from a live {@link Properties} object. */
public class PropertiesPropertySource extends MapPropertySource {
  @SuppressWarnings("unchecked")
  public PropertiesPropertySource(String name, Properties source) {
    super(name, (Map<String, Object>) (Map<?, ?>) source);
  }
}
