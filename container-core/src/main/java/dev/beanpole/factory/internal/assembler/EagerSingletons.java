package dev.beanpole.factory.internal.assembler;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import java.util.List;

/** Makes every singleton that is not lazy, and then tells those that want to know. */
public record EagerSingletons(Assembler assembler) {
  public void make() {
    List<Entry> entries = assembler.definitions.all();
    for (Entry entry : entries) make(entry);
    for (Entry entry : entries) {
      Object bean = assembler.store.get(entry.name);
      if (bean != null) tell(entry, FactoryBeanAdapter.unwrap(bean));
    }
  }

  private void make(Entry entry) {
    if (entry.definition.isAbstract() || assembler.definitions.entry(entry.name) == null) return;
    AbstractBeanDefinition definition = assembler.definitions.requireMerged(entry);
    if (!definition.isSingleton() || definition.isLazyInit()) return;
    boolean factory = assembler.oracle.isFactoryBean(entry.name);
    Object bean = assembler.bean(factory ? "&" + entry.name : entry.name);
    if (factory
        && assembler.plugins.stored(bean) instanceof FactoryBeanAdapter adapter
        && adapter.isEager()) assembler.bean(entry.name);
  }

  private void tell(Entry entry, Object bean) {
    try {
      for (Dialect dialect : assembler.plugins.dialects()) dialect.afterSingletons(bean);
    } catch (Throwable e) {
      boolean ofTheJvm =
          e instanceof LinkageError
              || e instanceof TypeNotPresentException
              || e instanceof StackOverflowError;
      if (e instanceof RuntimeException unchecked && !ofTheJvm) throw unchecked;
      if (e instanceof Error error && !ofTheJvm) throw error;
      throw assembler
          .faults
          .threw(
              "bean '" + entry.name + "'",
              "afterSingletonsInstantiated()",
              e,
              entry.definition.getSource())
          .toException(entry.name);
    }
  }
}
