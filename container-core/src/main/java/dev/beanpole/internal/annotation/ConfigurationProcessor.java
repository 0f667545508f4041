package dev.beanpole.internal.annotation;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.BeanDefinitionRegistryPostProcessor;
import dev.beanpole.internal.config.Inspection;
import dev.beanpole.internal.engine.Engine;
import dev.beanpole.internal.registry.Entry;
import dev.beanpole.internal.report.Fault;
import dev.beanpole.lifecycle.PriorityOrdered;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the configuration classes among the definitions, and registers what they declare. */
public final class ConfigurationProcessor
    implements BeanDefinitionRegistryPostProcessor, PriorityOrdered {
  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
    Engine engine = Engine.of(registry);
    AnnotationDialect.plugInto(engine);
    Configurations configurations = new Configurations(engine, registry);
    Set<AbstractBeanDefinition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    try {
      // An imported bean file may bring more of them.
      while (true) {
        List<Entry> fresh =
            engine.definitions.all().stream().filter(entry -> seen.add(entry.definition)).toList();
        if (fresh.isEmpty()) return;
        configurations.process(fresh);
      }
    } catch (Fault e) {
      engine.settings.fail(e.toException(null), Inspection.Gap.NAMES, Inspection.Gap.PLACEHOLDERS);
    } catch (BeansException e) {
      engine.settings.fail(e, Inspection.Gap.NAMES, Inspection.Gap.PLACEHOLDERS);
    }
  }
}
