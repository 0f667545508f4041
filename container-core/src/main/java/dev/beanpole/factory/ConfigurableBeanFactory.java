package dev.beanpole.factory;

import dev.beanpole.convert.ConversionService;
import dev.beanpole.convert.PropertyEditorRegistrar;
import dev.beanpole.convert.PropertyEditorRegistry;
import dev.beanpole.convert.TypeConverter;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.lifecycle.ApplicationStartup;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.beans.PropertyEditor;
import org.jspecify.annotations.Nullable;

/** The settings of a factory, and the control of its beans' ends. */
public interface ConfigurableBeanFactory extends HierarchicalBeanFactory, SingletonBeanRegistry {
  String SCOPE_SINGLETON = "singleton";
  String SCOPE_PROTOTYPE = "prototype";

  /** Sets the parent, which cannot be changed afterwards. */
  void setParentBeanFactory(@Nullable BeanFactory parent);

  /** Sets the loader of bean classes. By default it is the creating thread's context loader. */
  void setBeanClassLoader(@Nullable ClassLoader classLoader);

  @Nullable ClassLoader getBeanClassLoader();

  void setConversionService(@Nullable ConversionService service);

  @Nullable ConversionService getConversionService();

  void addPropertyEditorRegistrar(PropertyEditorRegistrar registrar);

  void registerCustomEditor(Class<?> requiredType, Class<? extends PropertyEditor> editorClass);

  void copyRegisteredEditorsTo(PropertyEditorRegistry registry);

  /** Returns a converter with this factory's editors and conversion service. */
  TypeConverter getTypeConverter();

  void addEmbeddedValueResolver(StringValueResolver resolver);

  boolean hasEmbeddedValueResolver();

  /** Passes a text through the resolvers that the placeholder configurers have added. */
  @Nullable String resolveEmbeddedValue(@Nullable String text);

  /** Adds a processor after the others. It applies to the beans that are made from now on. */
  void addBeanPostProcessor(BeanPostProcessor processor);

  int getBeanPostProcessorCount();

  void registerScope(String name, Scope scope);

  String[] getRegisteredScopeNames();

  @Nullable Scope getRegisteredScope(String name);

  /** Copies the class loader, conversions, processors and scopes, but no definitions. */
  void copyConfigurationFrom(ConfigurableBeanFactory other);

  void registerAlias(String name, String alias);

  void resolveAliases(StringValueResolver resolver);

  /** Returns a copy of the definition, laid over those of its parents. */
  BeanDefinition getMergedBeanDefinition(String name);

  boolean isFactoryBean(String name);

  boolean isCurrentlyInCreation(String name);

  /** Records that the dependent must be destroyed before the named bean. */
  void registerDependentBean(String name, String dependent);

  String[] getDependentBeans(String name);

  String[] getDependenciesForBean(String name);

  /** Runs the destroy callbacks of a definition on an instance, such as a prototype. */
  void destroyBean(String name, Object bean);

  /** Removes a bean from its custom scope and destroys it. */
  void destroyScopedBean(String name);

  /** Destroys all singletons, dependents first. A failing callback is logged. */
  void destroySingletons();

  /** Sets what is told of each bean that is made. */
  default void setApplicationStartup(ApplicationStartup startup) {
    throw new UnsupportedOperationException(getClass().getName() + " records no steps");
  }

  default ApplicationStartup getApplicationStartup() {
    return ApplicationStartup.DEFAULT;
  }

  /**
   * Has the eager singletons made on up to this many threads. The default is the system property
   * {@code beanpole.startThreads}, or 1.
   */
  default void setStartThreads(int threads) {
    throw new UnsupportedOperationException(getClass().getName() + " starts on one thread");
  }
}
