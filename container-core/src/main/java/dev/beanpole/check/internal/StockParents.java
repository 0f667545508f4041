package dev.beanpole.check.internal;

import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.config.PropertySourcesPlaceholderConfigurer;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.PropertyValue;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.reflect.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads each subclass of a placeholder configurer as its stock parent, so that the keys which its
 * files have are checked.
 */
record StockParents(DryRun dryRun) {
  /** Registers a stock configurer beside each subclass, and returns their names. */
  List<String> register() {
    List<String> added = new ArrayList<>();
    for (Entry entry : dryRun.container.definitions().all()) {
      Class<?> type = entry.definition.isAbstract() ? null : dryRun.typeOf(entry.name);
      Class<?> stock = type == null ? null : stockParentOf(type);
      if (type == null || stock == null || stock == type) continue;
      String name = entry.name + " (as stock)";
      dryRun
          .container
          .registrar()
          .register(name, asStock(dryRun.container.definitions().merged(entry), stock), false);
      added.add(name);
      if (decodes(type))
        dryRun.open(Inspection.Gap.DECODING, "'" + entry.name + "' may decode the value");
    }
    return added;
  }

  /** Returns our class for the configurer of Spring's or ours that a class extends, or null. */
  static @Nullable Class<?> stockParentOf(Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      for (Class<?> stock :
          List.of(
              PropertyPlaceholderConfigurer.class, PropertySourcesPlaceholderConfigurer.class)) {
        if (SpringNames.isNamed(stock, level.getName())) return stock;
      }
    }
    return null;
  }

  private static boolean decodes(Class<?> type) {
    for (Class<?> level = type;
        level != null
            && !level.getName().matches("(org\\.springframework|dev\\.beanpole\\.config)\\..*");
        level = level.getSuperclass()) {
      if (Stream.of(Declarations.methods(level))
          .anyMatch(
              method ->
                  method
                      .getName()
                      .matches(
                          "convertPropert.*|(merge|load|process)Properties|resolvePlaceholder")))
        return true;
    }
    return false;
  }

  /** The subclass may know of more keys and files, so none is missed. */
  private AbstractBeanDefinition asStock(AbstractBeanDefinition written, Class<?> stock) {
    RootBeanDefinition definition = new RootBeanDefinition(stock);
    definition.setSource(written.getSource());
    for (PropertyValue property : written.getPropertyValues()) {
      if (!dryRun.container.classes().of(stock).setters(property.getName()).isEmpty())
        definition.getPropertyValues().addPropertyValue(property);
    }
    definition
        .getPropertyValues()
        .add("ignoreUnresolvablePlaceholders", "true")
        .add("ignoreResourceNotFound", "true");
    return definition;
  }
}
