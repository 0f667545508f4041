package dev.beanpole.factory.internal.assembler;

import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.lifecycle.ApplicationStartup;
import org.jspecify.annotations.Nullable;

/** Asks a factory bean for its product. */
final class ProductFrame extends Frame {
  private final Assembler assembler;
  private final FactoryBeanAdapter adapter;
  private final String name;

  ProductFrame(Assembler assembler, FactoryBeanAdapter adapter, String name) {
    this.assembler = assembler;
    this.adapter = adapter;
    this.name = name;
  }

  /** Tells whether the factory bean is still the one of its name. */
  boolean isCurrent() {
    // If it is still claimed, it is finished and waits for its cycle, or its successor is in the
    // making.
    return assembler.store.peek(name) == adapter
        || (assembler.store.workOn(name) instanceof Frame work && work.result == adapter);
  }

  @Override
  void advance() {
    ApplicationStartup startup = assembler.settings.startup();
    if (startup != null) {
      timing = startup.start("beanpole.beans.produce");
      timing.tag("factoryBeanName", name);
    }
    int stamp = assembler.shortcuts.stamp();
    Production production = Production.of(assembler, adapter, name);
    repeatable = startup == null;
    result = production.make();
    if (repeatable && claim == null && assembler.store.get(name) == adapter)
      assembler.shortcuts.keep(adapter, new Product(production), stamp);
  }

  @Override
  @Nullable String name() {
    return null;
  }

  @Override
  String subject() {
    return "bean '" + name + "'";
  }

  @Override
  @Nullable Object source() {
    return assembler.definitions.sourceOf(name);
  }
}
