package dev.beanpole.annotation;

import dev.beanpole.annotation.internal.Components;
import dev.beanpole.annotation.internal.Scan;
import dev.beanpole.annotation.internal.ScopedProxyDefinitions;
import dev.beanpole.context.GenericApplicationContext;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.DefaultListableBeanFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A context that is configured by annotated classes.
 *
 * <pre>{@code
 * try (var context = new AnnotationConfigApplicationContext(AppConfiguration.class)) {
 *   context.getBean(Shop.class).open();
 * }
 * }</pre>
 */
@SuppressWarnings("this-escape")
public class AnnotationConfigApplicationContext extends GenericApplicationContext {
  /** Creates an empty context, to be filled and refreshed. */
  public AnnotationConfigApplicationContext() {
    this(new DefaultListableBeanFactory());
  }

  public AnnotationConfigApplicationContext(DefaultListableBeanFactory factory) {
    super(factory);
    Components.registerProcessors(factory, null);
  }

  /** Registers the classes and refreshes. */
  public AnnotationConfigApplicationContext(Class<?>... components) {
    this();
    register(components);
    refresh();
  }

  /** Scans the packages and refreshes. */
  public AnnotationConfigApplicationContext(String... packages) {
    this();
    scan(packages);
    refresh();
  }

  /** Registers classes, except those whose {@link Profile} is not active. */
  public void register(Class<?>... components) {
    try {
      for (Class<?> type : components) {
        RootBeanDefinition definition = new RootBeanDefinition(type);
        if (Components.isActive(type, getEnvironment()))
          registerBeanDefinition(prepare(null, definition), definition);
      }
    } catch (Fault e) {
      throw e.toException(null);
    }
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    try {
      ScopedProxyDefinitions.register(
          getDefaultListableBeanFactory(),
          name,
          (AbstractBeanDefinition) definition,
          getClassLoader());
    } catch (Fault e) {
      throw e.toException(name);
    }
  }

  /** Registers the components of packages and their subpackages. */
  public void scan(String... packages) {
    try {
      new Scan(this, this, getEnvironment()).run(List.of(packages));
    } catch (Fault e) {
      throw e.toException(null);
    }
  }

  @Override
  protected String prepare(@Nullable String name, AbstractBeanDefinition definition) {
    try {
      Components.shape(definition, definition.getBeanClass());
    } catch (Fault e) {
      throw e.toException(name);
    }
    return name != null ? name : Components.nameOf(definition.getBeanClass(), false);
  }
}
