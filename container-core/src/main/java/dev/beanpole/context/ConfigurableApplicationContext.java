package dev.beanpole.context;

import dev.beanpole.env.ConfigurableEnvironment;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.io.ProtocolResolver;
import dev.beanpole.lifecycle.ApplicationStartup;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** A context, as the code that starts and closes it sees it. */
public interface ConfigurableApplicationContext extends ApplicationContext, Lifecycle, Closeable {
  String CONVERSION_SERVICE_BEAN_NAME = "conversionService";
  String ENVIRONMENT_BEAN_NAME = "environment";
  String SYSTEM_PROPERTIES_BEAN_NAME = "systemProperties";
  String SYSTEM_ENVIRONMENT_BEAN_NAME = "systemEnvironment";

  void setId(String id);

  /** Sets the parent, and takes over its profiles and property sources. */
  void setParent(@Nullable ApplicationContext parent);

  void setEnvironment(ConfigurableEnvironment environment);

  @Override
  ConfigurableEnvironment getEnvironment();

  /** Adds a processor that runs at each refresh, before the declared ones. */
  void addBeanFactoryPostProcessor(BeanFactoryPostProcessor processor);

  void addApplicationListener(ApplicationListener<?> listener);

  void removeApplicationListener(ApplicationListener<?> listener);

  void setClassLoader(@Nullable ClassLoader classLoader);

  void addProtocolResolver(ProtocolResolver resolver);

  /**
   * Applies the post-processors, makes the eager singletons and starts the beans that start by
   * themselves. If that fails, whatever was made is stopped and destroyed.
   */
  void refresh();

  /** Has the context closed when the JVM exits. */
  void registerShutdownHook();

  /** Announces the end, stops the running beans and destroys the singletons. Repeats do nothing. */
  @Override
  void close();

  boolean isClosed();

  /** Tells whether the context has been refreshed and not closed since. */
  boolean isActive();

  ConfigurableListableBeanFactory getBeanFactory();

  /** Sets what is told of the steps of the next refresh, and of each bean that is made. */
  default void setApplicationStartup(ApplicationStartup startup) {
    throw new UnsupportedOperationException(getClass().getName() + " records no steps");
  }

  default ApplicationStartup getApplicationStartup() {
    return ApplicationStartup.DEFAULT;
  }

  /**
   * Has the next refresh make the eager singletons on up to this many threads. The default is the
   * system property {@code beanpole.startThreads}, or 1.
   */
  default void setStartThreads(int threads) {
    throw new UnsupportedOperationException(getClass().getName() + " starts on one thread");
  }
}
