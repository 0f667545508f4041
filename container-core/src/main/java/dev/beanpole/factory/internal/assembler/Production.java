package dev.beanpole.factory.internal.assembler;

import dev.beanpole.error.FactoryBeanNotInitializedException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Processors;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Asks a factory bean for a product, and has that processed. */
record Production(
    Assembler assembler, FactoryBeanAdapter adapter, String name, Processors processors) {
  static Production of(Assembler assembler, FactoryBeanAdapter adapter, String name) {
    Entry entry = assembler.definitions.entry(name);
    return new Production(
        assembler,
        adapter,
        name,
        entry != null && entry.definition.isSynthetic()
            ? Processors.NONE
            : assembler.plugins.processors());
  }

  Object make() {
    String step = "getObject()";
    try {
      Object product = adapter.product();
      if (product instanceof Properties properties)
        assembler.diagnostics.origins().addLoaded(name, properties);
      step = "a post-processor";
      return product == null ? NullBean.INSTANCE : processors.afterInitialization(product, name);
    } catch (FactoryBeanNotInitializedException e) {
      throw new Fault(
          Fault.Kind.CYCLE,
          "cycle",
          subject() + " is needed before it is initialised",
          source(),
          e);
    } catch (Throwable e) {
      throw assembler.faults.threw(subject(), step, e, source());
    }
  }

  String subject() {
    return "bean '" + name + "'";
  }

  private @Nullable Object source() {
    return assembler.definitions.sourceOf(name);
  }
}
