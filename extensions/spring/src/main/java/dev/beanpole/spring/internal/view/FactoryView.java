package dev.beanpole.spring.internal.view;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.spring.internal.definition.DefinitionMirror;
import dev.beanpole.spring.internal.definition.FromSpring;
import dev.beanpole.spring.internal.definition.RegistryView;
import dev.beanpole.spring.internal.definition.Translation;
import java.beans.PropertyEditor;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.BeanExpressionContext;
import org.springframework.beans.factory.config.BeanExpressionResolver;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.Scope;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.context.expression.StandardBeanExpressionResolver;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.StringValueResolver;
import org.springframework.util.function.SingletonSupplier;

/**
 * A container as Spring's factory. It hands every question about instances and types to Beanpole.
 */
@SuppressWarnings("serial")
final class FactoryView extends RegistryView {
  private final SpringBridge bridge;
  private final Container container;
  private final dev.beanpole.factory.DefaultListableBeanFactory ours;
  private volatile boolean hidesDefinitions;

  FactoryView(SpringBridge bridge, Container container) {
    super(
        container.factory(dev.beanpole.factory.DefaultListableBeanFactory.class),
        new DefinitionMirror(container.settings()::classLoader, container.settings()::changed));
    this.bridge = bridge;
    this.container = container;
    this.ours = container.factory(dev.beanpole.factory.DefaultListableBeanFactory.class);
    super.setBeanClassLoader(ours.getBeanClassLoader());
    setAutowireCandidateResolver(new ContextAnnotationAutowireCandidateResolver());
    setDependencyComparator(AnnotationAwareOrderComparator.INSTANCE);
    SpringBridge above = SpringBridge.of(ours.getParentBeanFactory());
    if (above != null) setParentBeanFactory(above.factory());
    if (container.settings().expressions() != null)
      setBeanExpressionResolver(new LazyExpressions(ours.getBeanClassLoader()));
  }

  /** Spring's expression language is slow to load, and most programs never ask this view for it. */
  private static final class LazyExpressions implements BeanExpressionResolver {
    private final SingletonSupplier<BeanExpressionResolver> resolver;

    LazyExpressions(ClassLoader loader) {
      resolver = SingletonSupplier.of(() -> new StandardBeanExpressionResolver(loader));
    }

    @Override
    public @Nullable Object evaluate(@Nullable String text, BeanExpressionContext context) {
      return text == null || !text.contains("#{")
          ? text
          : resolver.obtain().evaluate(text, context);
    }
  }

  /** Asks Beanpole, once it has the latest changes to the definitions. */
  private <T extends @Nullable Object> T ask(Supplier<T> question) {
    return Translation.call(
        () -> {
          mirror().flushRecent();
          return question.get();
        });
  }

  private void tell(Runnable order) {
    ask(
        () -> {
          order.run();
          return true;
        });
  }

  /** Offers Spring's own autowiring an object that Beanpole's gets from the bridge. */
  void offer(Class<?> type, Object value) {
    super.registerResolvableDependency(type, value);
  }

  void withoutDefinitions(Runnable work) {
    hidesDefinitions = true;
    try {
      work.run();
    } finally {
      hidesDefinitions = false;
    }
  }

  // Definitions

  /** The mirror tells the container of changes, so that need not watch the definition. */
  @Override
  protected dev.beanpole.definition.BeanDefinition ourDefinition(String name) {
    Entry entry = container.definitions().entry(name);
    return entry != null ? entry.definition : ours.getBeanDefinition(name);
  }

  @Override
  protected RootBeanDefinition getMergedLocalBeanDefinition(String name) {
    RootBeanDefinition merged = super.getMergedLocalBeanDefinition(name);
    Class<?> type =
        merged.hasBeanClass() ? null : container.settings().loaded(merged.getBeanClassName());
    if (type != null) merged.setBeanClass(type);
    return merged;
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return hidesDefinitions ? new String[0] : super.getBeanDefinitionNames();
  }

  @Override
  public Iterator<String> getBeanNamesIterator() {
    return ours.getBeanNamesIterator();
  }

  @Override
  public String canonicalName(String name) {
    return ours.canonicalName(name);
  }

  @Override
  public void resolveAliases(StringValueResolver resolver) {
    ours.resolveAliases(resolver::resolveStringValue);
  }

  @Override
  public boolean isConfigurationFrozen() {
    return ours.isConfigurationFrozen();
  }

  @Override
  public void setAllowBeanDefinitionOverriding(boolean allow) {
    ours.setAllowBeanDefinitionOverriding(allow);
  }

  @Override
  public void setAllowCircularReferences(boolean allow) {
    ours.setAllowCircularReferences(allow);
  }

  @Override
  public void setAllowRawInjectionDespiteWrapping(boolean allow) {
    ours.setAllowRawInjectionDespiteWrapping(allow);
  }

  // Beans and their types

  @Override
  @SuppressWarnings("unchecked")
  protected <T> T doGetBean(
      String name,
      @Nullable Class<T> type,
      @Nullable Object @Nullable [] arguments,
      boolean typeCheckOnly) {
    Object bean = ask(() -> ours.getBean(name, arguments));
    Object shown = type != null && type.isInstance(bean) ? bean : bridge.shown(name, bean);
    return (T)
        (type == null || type.isInstance(shown)
            ? shown
            : ask(() -> ours.getBean(name, type, arguments)));
  }

  @Override
  public boolean containsBean(String name) {
    return ask(() -> ours.containsBean(name));
  }

  @Override
  public boolean containsLocalBean(String name) {
    return ask(() -> ours.containsLocalBean(name));
  }

  @Override
  public boolean isSingleton(String name) {
    return ask(() -> ours.isSingleton(name));
  }

  @Override
  public boolean isPrototype(String name) {
    return ask(() -> ours.isPrototype(name));
  }

  @Override
  public boolean isFactoryBean(String name) {
    return ask(() -> ours.isFactoryBean(name));
  }

  @Override
  public boolean isCurrentlyInCreation(String name) {
    return ours.isCurrentlyInCreation(name);
  }

  @Override
  public boolean isActuallyInCreation(String name) {
    return ours.isCurrentlyInCreation(name);
  }

  @Override
  public boolean isSingletonCurrentlyInCreation(@Nullable String name) {
    return name != null && ours.isCurrentlyInCreation(name);
  }

  @Override
  public @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit) {
    Object singleton = ours.getSingleton(name);
    Object shown = singleton == null ? null : bridge.shown(name, singleton);
    return shown != null && shown != singleton
        ? shown.getClass()
        : ask(() -> ours.getType(name, allowFactoryBeanInit));
  }

  @Override
  protected boolean isTypeMatch(String name, ResolvableType type, boolean allowFactoryBeanInit) {
    return bridge.shownAs(type.toClass()).contains(name)
        || ask(() -> ours.isTypeMatch(name, ourType(type)));
  }

  private static dev.beanpole.convert.ResolvableType ourType(ResolvableType type) {
    return dev.beanpole.convert.ResolvableType.forType(FromSpring.typeOf(type));
  }

  @Override
  public String[] getBeanNamesForType(
      @Nullable Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
    return getBeanNamesForType(ResolvableType.forClass(type), includeNonSingletons, allowEagerInit);
  }

  @Override
  public String[] getBeanNamesForType(
      ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit) {
    String[] names =
        ask(() -> ours.getBeanNamesForType(ourType(type), includeNonSingletons, allowEagerInit));
    return Stream.concat(Stream.of(names), bridge.shownAs(type.toClass()).stream())
        .distinct()
        .toArray(String[]::new);
  }

  @Override
  public String[] getBeanNamesForAnnotation(Class<? extends Annotation> type) {
    return ask(() -> ours.getBeanNamesForAnnotation(type));
  }

  @Override
  public <A extends Annotation> @Nullable A findAnnotationOnBean(String name, Class<A> type) {
    return ask(() -> ours.findAnnotationOnBean(name, type));
  }

  @Override
  public <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> type, boolean allowFactoryBeanInit) {
    return ask(() -> ours.findAnnotationOnBean(name, type, allowFactoryBeanInit));
  }

  // Singletons

  @Override
  public void preInstantiateSingletons() {
    tell(ours::preInstantiateSingletons);
  }

  @Override
  public void registerSingleton(String name, Object singleton) {
    ours.registerSingleton(name, singleton);
  }

  @Override
  protected @Nullable Object getSingleton(String name, boolean allowEarlyReference) {
    return ours.getSingleton(name);
  }

  @Override
  public boolean containsSingleton(String name) {
    return ours.containsSingleton(name);
  }

  @Override
  public String[] getSingletonNames() {
    return ours.getSingletonNames();
  }

  @Override
  public int getSingletonCount() {
    return ours.getSingletonCount();
  }

  @Override
  public void registerDisposableBean(String name, DisposableBean bean) {
    ours.registerDisposableBean(name, bean::destroy);
  }

  @Override
  public void registerDependentBean(String name, String dependent) {
    ours.registerDependentBean(name, dependent);
  }

  @Override
  public String[] getDependentBeans(String name) {
    return ours.getDependentBeans(name);
  }

  @Override
  public String[] getDependenciesForBean(String name) {
    return ours.getDependenciesForBean(name);
  }

  @Override
  public void destroySingleton(String name) {
    ours.destroySingleton(name);
  }

  @Override
  public void destroySingletons() {
    ours.destroySingletons();
  }

  @Override
  public void destroyScopedBean(String name) {
    tell(() -> ours.destroyScopedBean(name));
  }

  // Objects that the factory does not keep

  @Override
  public <T> T createBean(Class<T> type) {
    return ask(() -> ours.createBean(type));
  }

  @Override
  @Deprecated
  public Object createBean(Class<?> type, int mode, boolean dependencyCheck) {
    return ask(() -> ours.createBean(type, mode, dependencyCheck));
  }

  @Override
  public Object autowire(Class<?> type, int mode, boolean dependencyCheck) {
    return ask(() -> ours.autowire(type, mode, dependencyCheck));
  }

  @Override
  public void autowireBean(Object bean) {
    tell(() -> ours.autowireBean(bean));
  }

  @Override
  public void autowireBeanProperties(Object bean, int mode, boolean dependencyCheck) {
    tell(() -> ours.autowireBeanProperties(bean, mode, dependencyCheck));
  }

  @Override
  public void applyBeanPropertyValues(Object bean, String name) {
    tell(() -> ours.applyBeanPropertyValues(bean, name));
  }

  @Override
  public Object configureBean(Object bean, String name) {
    return ask(() -> ours.configureBean(bean, name));
  }

  @Override
  public Object initializeBean(Object bean, String name) {
    return ask(() -> ours.initializeBean(bean, name));
  }

  @Override
  @Deprecated
  public Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name) {
    return ask(() -> ours.applyBeanPostProcessorsBeforeInitialization(bean, name));
  }

  @Override
  @Deprecated
  public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
    return ask(() -> ours.applyBeanPostProcessorsAfterInitialization(bean, name));
  }

  @Override
  public void destroyBean(Object bean) {
    tell(() -> ours.destroyBean(bean));
  }

  @Override
  public void destroyBean(String name, Object bean) {
    tell(() -> ours.destroyBean(name, bean));
  }

  // Settings

  @Override
  public void addBeanPostProcessor(BeanPostProcessor processor) {
    ours.addBeanPostProcessor(BeanProcessorAdapter.of(processor, this));
  }

  @Override
  public void addBeanPostProcessors(Collection<? extends BeanPostProcessor> processors) {
    processors.forEach(this::addBeanPostProcessor);
  }

  @Override
  public List<BeanPostProcessor> getBeanPostProcessors() {
    return ours.getBeanPostProcessors().stream()
        .flatMap(
            each ->
                each instanceof BeanProcessorAdapter adapter
                    ? Stream.of(adapter.springs)
                    : Stream.empty())
        .toList();
  }

  @Override
  public int getBeanPostProcessorCount() {
    return ours.getBeanPostProcessorCount();
  }

  @Override
  public void setBeanClassLoader(@Nullable ClassLoader loader) {
    super.setBeanClassLoader(loader);
    ours.setBeanClassLoader(loader);
  }

  @Override
  public void registerScope(String name, Scope scope) {
    ours.registerScope(name, new Adapters.ScopeFromSpring(scope));
  }

  @Override
  public String[] getRegisteredScopeNames() {
    return ours.getRegisteredScopeNames();
  }

  @Override
  public @Nullable Scope getRegisteredScope(String name) {
    var scope = ours.getRegisteredScope(name);
    return scope == null
        ? null
        : scope instanceof Adapters.ScopeFromSpring foreign
            ? foreign.springs()
            : new Adapters.ScopeToSpring(scope);
  }

  @Override
  public void addEmbeddedValueResolver(StringValueResolver resolver) {
    ours.addEmbeddedValueResolver(resolver::resolveStringValue);
  }

  @Override
  public boolean hasEmbeddedValueResolver() {
    return ours.hasEmbeddedValueResolver();
  }

  @Override
  public @Nullable String resolveEmbeddedValue(@Nullable String text) {
    return ask(() -> ours.resolveEmbeddedValue(text));
  }

  @Override
  public void setConversionService(@Nullable ConversionService service) {
    ours.setConversionService(service == null ? null : new ConversionAdapter(service));
  }

  @Override
  public @Nullable ConversionService getConversionService() {
    return ours.getConversionService() instanceof ConversionAdapter foreign
        ? foreign.springs()
        : null;
  }

  @Override
  public void addPropertyEditorRegistrar(PropertyEditorRegistrar registrar) {
    super.addPropertyEditorRegistrar(registrar);
    ours.addPropertyEditorRegistrar(new Adapters.RegistrarFromSpring(registrar));
  }

  @Override
  public void registerCustomEditor(Class<?> type, Class<? extends PropertyEditor> editor) {
    super.registerCustomEditor(type, editor);
    ours.registerCustomEditor(type, editor);
  }

  @Override
  public void registerResolvableDependency(Class<?> type, @Nullable Object value) {
    super.registerResolvableDependency(type, value);
    if (!type.isInstance(value) && value instanceof ObjectFactory<?> factory)
      container.settings().autowiring().offerFrom(type, factory::getObject);
    else ours.registerResolvableDependency(type, value);
  }

  @Override
  public void ignoreDependencyType(Class<?> type) {
    ours.ignoreDependencyType(type);
  }

  @Override
  public void ignoreDependencyInterface(Class<?> type) {
    // The superclass's constructor calls this, for the callbacks that our dialects know of anyway.
    if (ours != null) ours.ignoreDependencyInterface(type);
  }

  @Override
  public String toString() {
    return "Spring's view of " + ours;
  }
}
