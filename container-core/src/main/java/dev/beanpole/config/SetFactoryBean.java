package dev.beanpole.config;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a set a bean of its own. */
public class SetFactoryBean extends AbstractFactoryBean<Set<Object>> {
  private @Nullable Set<?> source;
  private Class<? extends Set<Object>> target =
      CollectionCopies.require(Set.class, LinkedHashSet.class);

  public SetFactoryBean() {}

  public void setSourceSet(Set<?> source) {
    this.source = source;
  }

  /** Sets the class of the result, which is {@link LinkedHashSet} by default. */
  public void setTargetSetClass(@Nullable Class<?> type) {
    this.target = CollectionCopies.require(Set.class, type);
  }

  @Override
  public Class<?> getObjectType() {
    return Set.class;
  }

  @Override
  protected Set<Object> createInstance() throws ReflectiveOperationException {
    return CollectionCopies.into(target, source, "sourceSet", getBeanTypeConverter());
  }
}
