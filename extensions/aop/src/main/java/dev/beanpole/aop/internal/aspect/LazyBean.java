package dev.beanpole.aop.internal.aspect;

import dev.beanpole.factory.internal.assembler.BeanLookup;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a bean when it is needed. A singleton is kept, so that advice still works while the
 * container closes.
 */
final class LazyBean implements Supplier<Object> {
  private final String name;
  private final BeanLookup beans;
  private volatile @Nullable Object singleton;

  LazyBean(String name, BeanLookup beans) {
    this.name = name;
    this.beans = beans;
  }

  @Override
  public Object get() {
    Object known = singleton;
    if (known != null) return known;
    Object bean = beans.bean(name);
    if (beans.published(name) == bean) singleton = bean;
    return bean;
  }
}
