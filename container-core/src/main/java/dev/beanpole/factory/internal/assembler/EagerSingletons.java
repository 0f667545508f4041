package dev.beanpole.factory.internal.assembler;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.internal.Log;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes every singleton that is not lazy, and then tells those that want to know. */
public record EagerSingletons(Assembler assembler) {
  /**
   * A start within the making of another bean is serial, since workers could wait for that bean for
   * ever.
   */
  public void make(boolean nested) {
    List<Entry> entries = assembler.definitions.all();
    int threads = nested ? 1 : assembler.settings.startThreads();
    if (threads > 1 && isSafeInParallel()) makeInParallel(entries, threads);
    else for (Entry entry : entries) make(entry);
    for (Entry entry : entries) {
      Object bean = assembler.store.get(entry.name);
      if (bean != null) tell(entry, FactoryBeanAdapter.unwrap(bean));
    }
  }

  private boolean isSafeInParallel() {
    if (assembler.plugins.bridge() == null) return true;
    Log.warn("the start takes one thread, since Spring's libraries expect that");
    return false;
  }

  private void makeInParallel(List<Entry> entries, int threads) {
    Set<String> before = new HashSet<>(assembler.store.names());
    try {
      assembler.plugins.preparations().forEach(Runnable::run);
      List<String> order =
          new ParallelStart(assembler, entries.stream().filter(this::isEager).toList(), this::make)
              .run(threads);
      for (Entry entry : entries) make(entry);
      for (Dialect dialect : assembler.plugins.dialects()) dialect.madeInParallel(order);
    } catch (Throwable e) {
      List<String> made = assembler.store.names();
      for (int i = made.size() - 1; i >= 0; i--) {
        if (!before.contains(made.get(i))) assembler.disposals.destroy(made.get(i));
      }
      throw e;
    }
  }

  private boolean isEager(Entry entry) {
    if (entry.definition.isAbstract() || assembler.definitions.entry(entry.name) == null)
      return false;
    AbstractBeanDefinition definition = assembler.definitions.requireMerged(entry);
    return definition.isSingleton() && !definition.isLazyInit();
  }

  private void make(Entry entry) {
    if (!isEager(entry)) return;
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
