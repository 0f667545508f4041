package dev.beanpole.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a list a bean of its own. */
public class ListFactoryBean extends AbstractFactoryBean<List<Object>> {
  private @Nullable List<?> source;
  private Class<? extends List<Object>> target =
      CollectionCopies.require(List.class, ArrayList.class);

  public ListFactoryBean() {}

  public void setSourceList(List<?> source) {
    this.source = source;
  }

  /** Sets the class of the result, which is {@link ArrayList} by default. */
  public void setTargetListClass(@Nullable Class<?> type) {
    this.target = CollectionCopies.require(List.class, type);
  }

  @Override
  public Class<?> getObjectType() {
    return List.class;
  }

  @Override
  protected List<Object> createInstance() throws ReflectiveOperationException {
    return CollectionCopies.into(target, source, "sourceList", getBeanTypeConverter());
  }
}
