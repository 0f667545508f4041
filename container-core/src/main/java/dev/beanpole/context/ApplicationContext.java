package dev.beanpole.context;

import dev.beanpole.env.Environment;
import dev.beanpole.factory.AutowireCapableBeanFactory;
import dev.beanpole.factory.HierarchicalBeanFactory;
import dev.beanpole.factory.ListableBeanFactory;
import dev.beanpole.io.ResourcePatternResolver;
import org.jspecify.annotations.Nullable;

/** A bean factory that also has an environment, resources, events and messages. */
public interface ApplicationContext
    extends ListableBeanFactory,
        HierarchicalBeanFactory,
        MessageSource,
        ApplicationEventPublisher,
        ResourcePatternResolver {
  String getId();

  String getDisplayName();

  /** Returns when the context was last refreshed, in milliseconds since the epoch. */
  long getStartupDate();

  @Nullable ApplicationContext getParent();

  Environment getEnvironment();

  AutowireCapableBeanFactory getAutowireCapableBeanFactory();
}
