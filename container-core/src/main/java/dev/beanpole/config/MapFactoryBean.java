package dev.beanpole.config;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a map a bean of its own. */
public class MapFactoryBean extends AbstractFactoryBean<Map<Object, Object>> {
  private @Nullable Map<?, ?> source;
  private Class<? extends Map<Object, Object>> target =
      CollectionCopies.require(Map.class, LinkedHashMap.class);

  public MapFactoryBean() {}

  public void setSourceMap(Map<?, ?> source) {
    this.source = source;
  }

  /** Sets the class of the result, which is {@link LinkedHashMap} by default. */
  public void setTargetMapClass(@Nullable Class<?> type) {
    this.target = CollectionCopies.require(Map.class, type);
  }

  @Override
  public Class<?> getObjectType() {
    return Map.class;
  }

  @Override
  protected Map<Object, Object> createInstance() throws ReflectiveOperationException {
    return CollectionCopies.into(target, source, "sourceMap", getBeanTypeConverter());
  }
}
