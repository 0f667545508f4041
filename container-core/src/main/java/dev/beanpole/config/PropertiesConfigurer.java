package dev.beanpole.config;

import static java.util.Objects.requireNonNull;

import dev.beanpole.env.internal.Origins;
import dev.beanpole.error.internal.Exceptions;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.Diagnostics;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.Inspection;
import dev.beanpole.internal.Limit;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.io.IOException;
import java.util.Map;
import java.util.Properties;

/** A factory post-processor that works from merged properties. */
abstract class PropertiesConfigurer extends PropertiesBean
    implements BeanFactoryPostProcessor, PriorityOrdered {
  private int order = LOWEST_PRECEDENCE;

  PropertiesConfigurer() {}

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    Properties properties;
    try {
      properties = mergeProperties();
    } catch (IOException e) {
      Container container = Container.of(factory);
      Entry declared = container.declarationOf(this);
      Diagnostics diagnostics = container.diagnostics();
      String reason = diagnostics.scrub(String.valueOf(e.getMessage()));
      diagnostics.fail(
          Exceptions.notInitialized(
              Problems.error(
                  e instanceof Limit.Exceeded ? "limit" : "unreadable",
                  "cannot read properties: " + reason,
                  declared == null ? null : declared.definition.getSource()),
              diagnostics.redactor().mask(e)),
          Inspection.Gap.PLACEHOLDERS);
      return;
    }
    Container own = Container.find(factory);
    if (own != null) noteFiles(own, properties);
    convertProperties(properties);
    if (own != null) {
      for (Map.Entry<String, String> overriding : own.settings().overrides.entrySet())
        properties.replace(overriding.getKey(), overriding.getValue());
    }
    processProperties(factory, properties);
  }

  private void noteFiles(Container container, Properties properties) {
    Origins origins = container.diagnostics().origins();
    origins.addSearched(properties);
    origins.addAbsent(filesAbsent);
    // The properties may have come from another bean.
    for (String name : container.store().unorderedNames()) {
      if (container.store().get(name) instanceof FactoryBeanAdapter adapter
          && adapter.factory instanceof PropertiesBean other) origins.addAbsent(other.filesAbsent);
    }
  }

  /** Converts each loaded property in place. */
  protected void convertProperties(Properties properties) {
    for (String key : properties.stringPropertyNames()) {
      String value = requireNonNull(properties.getProperty(key));
      String converted = convertProperty(key, value);
      if (converted != value) properties.setProperty(key, converted);
    }
  }

  /** Override this to decode a loaded value by its key. */
  protected String convertProperty(String key, String value) {
    return convertPropertyValue(value);
  }

  /** Override this to decode every loaded value. */
  protected String convertPropertyValue(String value) {
    return value;
  }

  /** Applies the merged and converted properties to the factory. */
  protected abstract void processProperties(
      ConfigurableListableBeanFactory factory, Properties properties);
}
