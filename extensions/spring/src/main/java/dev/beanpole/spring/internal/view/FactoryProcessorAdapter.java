package dev.beanpole.spring.internal.view;

import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.spring.internal.definition.Translation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.BeanInitializationException;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;

/**
 * Runs one of Spring's factory post-processors on the view, and copies back what it has changed.
 */
record FactoryProcessorAdapter(
    BeanFactoryPostProcessor springs, FactoryView view, Container container)
    implements dev.beanpole.factory.BeanDefinitionRegistryPostProcessor {
  @Override
  public void postProcessBeanDefinitionRegistry(
      dev.beanpole.definition.BeanDefinitionRegistry registry) {
    run(
        () ->
            ((BeanDefinitionRegistryPostProcessor) springs)
                .postProcessBeanDefinitionRegistry(view));
  }

  @Override
  public void postProcessBeanFactory(dev.beanpole.factory.ConfigurableListableBeanFactory factory) {
    run(() -> springs.postProcessBeanFactory(view));
  }

  void run(Runnable step) {
    Entry own = container.declarationOf(springs);
    Object position = own == null ? null : own.definition.getSource();
    view.mirror().setPosition(position);
    view.clearMetadataCache();
    try {
      explained(step, position);
      view.mirror().flushAll();
    } finally {
      view.mirror().setPosition(null);
      view.clearMetadataCache();
    }
  }

  void explained(Runnable step, @Nullable Object position) {
    try {
      step.run();
    } catch (BeansException e) {
      throw Objects.requireNonNullElseGet(Translation.original(e), () -> explain(e, position));
    } catch (LinkageError e) {
      throw explain(e, position);
    }
  }

  /** The error stands at the bean that Spring's names, or else at the processor. */
  private dev.beanpole.error.BeansException explain(Throwable thrown, @Nullable Object position) {
    String bean = thrown instanceof BeanDefinitionStoreException store ? store.getBeanName() : null;
    Entry about = bean == null ? null : container.definitions().entry(bean);
    Fault fault =
        container
            .faults()
            .threw(
                springs.getClass().getName(),
                "post-processing",
                thrown,
                about == null ? position : about.definition.getSource());
    return thrown instanceof BeanInitializationException
        ? new dev.beanpole.error.BeanInitializationException(fault.problems(), fault.getCause())
        : new dev.beanpole.error.BeanDefinitionStoreException(
            bean, fault.problems(), fault.getCause());
  }
}
