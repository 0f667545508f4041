package dev.beanpole.factory.internal.assembler;

import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.lifecycle.ApplicationStartup;
import java.util.Properties;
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
    String step = "getObject()";
    try {
      Object product = adapter.product();
      if (product instanceof Properties properties)
        assembler.diagnostics.origins().addLoaded(name, properties);
      step = "a post-processor";
      Entry entry = assembler.definitions.entry(name);
      boolean processed = product != null && (entry == null || !entry.definition.isSynthetic());
      result =
          product != null && processed
              ? assembler.plugins.processors().afterInitialization(product, name)
              : NullBean.wrap(product);
    } catch (FactoryBeanNotInitializedException e) {
      throw new Fault(
          Fault.Kind.CYCLE,
          Problems.error("cycle", subject() + " is needed before it is initialised", source()),
          e);
    } catch (Throwable e) {
      throw assembler.faults.threw(subject(), step, e, source());
    }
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
    Entry entry = assembler.definitions.entry(name);
    return entry == null ? null : entry.definition.getSource();
  }
}
