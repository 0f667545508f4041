package dev.beanpole.factory;

import static java.util.Objects.requireNonNull;

import dev.beanpole.convert.ConversionService;
import dev.beanpole.convert.PropertyEditorRegistrar;
import dev.beanpole.convert.PropertyEditorRegistry;
import dev.beanpole.convert.ResolvableType;
import dev.beanpole.convert.SimpleTypeConverter;
import dev.beanpole.convert.TypeConverter;
import dev.beanpole.convert.internal.Conversions;
import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.StringValueResolver;
import dev.beanpole.error.BeanDefinitionOverrideException;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.ContainerLink;
import dev.beanpole.factory.internal.assembler.Assembler;
import dev.beanpole.factory.internal.assembler.EagerSingletons;
import dev.beanpole.factory.internal.assembler.Plugin;
import dev.beanpole.factory.internal.assembler.UnmanagedBeans;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.settings.NullBean;
import dev.beanpole.factory.internal.settings.Settings;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spring.SpringDialect;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.text.Strings;
import dev.beanpole.lifecycle.ApplicationStartup;
import dev.beanpole.lifecycle.BeanPostProcessor;
import java.beans.PropertyEditor;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bean factory. It takes definitions from a reader or from code, and makes beans on demand.
 *
 * <pre>{@code
 * DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
 * factory.registerBeanDefinition("greeter", new RootBeanDefinition(Greeter.class));
 * Greeter greeter = factory.getBean(Greeter.class);
 * }</pre>
 *
 * It applies no post-processor by itself.
 *
 * @serial exclude
 */
@SuppressWarnings({"this-escape", "serial", "InvalidBlockTag"})
public class DefaultListableBeanFactory extends DefaultSingletonBeanRegistry
    implements ConfigurableListableBeanFactory, BeanDefinitionRegistry, Serializable {
  static {
    Container.installAccess(
        new Function<Object, @Nullable Container>() {
          @Override
          public @Nullable Container apply(Object factory) {
            return factory instanceof DefaultListableBeanFactory own ? own.container : null;
          }
        });
  }

  private final SimpleTypeConverter converter = new SimpleTypeConverter();
  private final Settings settings = new Settings(Conversions.of(converter));
  final Container container = new Container(this, settings, store, disposals, FactoryBean.class);
  private final Assembler assembler = container.assembler();

  private volatile @Nullable BeanFactory parent;
  private volatile boolean frozen;

  public DefaultListableBeanFactory() {
    this(null);
  }

  public DefaultListableBeanFactory(@Nullable BeanFactory parent) {
    SpringDialect spring = new SpringDialect(settings);
    settings.plugins().addDialect(new OwnDialect(this));
    settings.plugins().addDialect(spring);
    settings.conversions().setForeignTypes(spring);
    adopt(parent);
  }

  // Beans

  @Override
  public Object getBean(String name) {
    return assembler.bean(name);
  }

  @Override
  public <T> T getBean(String name, Class<T> requiredType) {
    return as(requiredType, name, assembler.bean(name));
  }

  @Override
  public Object getBean(String name, @Nullable Object @Nullable ... arguments) {
    return assembler.bean(name, arguments);
  }

  public <T> T getBean(
      String name, @Nullable Class<T> requiredType, @Nullable Object @Nullable ... arguments) {
    return as(requiredType, name, assembler.bean(name, arguments));
  }

  @SuppressWarnings("unchecked")
  private <T> T as(@Nullable Class<T> type, String name, Object bean) {
    return type == null || type.isInstance(bean) ? (T) bean : byType().convert(type, name, bean);
  }

  private BeansByType byType() {
    return new BeansByType(container, this);
  }

  @Override
  public <T> T getBean(Class<T> requiredType) {
    Object bean = assembler.bean(requiredType);
    if (requiredType.isInstance(bean) && bean != NullBean.INSTANCE) return requiredType.cast(bean);
    return byType().otherwise(requiredType, bean);
  }

  @Override
  public <T> T getBean(Class<T> requiredType, @Nullable Object @Nullable ... arguments) {
    return byType().get(requiredType, arguments);
  }

  @Override
  public <T> NamedBeanHolder<T> resolveNamedBean(Class<T> requiredType) {
    return byType().named(requiredType);
  }

  @Override
  public <T> ObjectProvider<T> getBeanProvider(
      ResolvableType requiredType, boolean allowEagerInit) {
    return byType().provider(requiredType, allowEagerInit);
  }

  @Override
  public void setApplicationStartup(ApplicationStartup startup) {
    settings.setStartup(requireNonNull(startup));
  }

  @Override
  public ApplicationStartup getApplicationStartup() {
    return Objects.requireNonNullElse(settings.startup(), ApplicationStartup.DEFAULT);
  }

  @Override
  public void preInstantiateSingletons() {
    boolean nested = false;
    for (BeanFactory level = this;
        level instanceof DefaultListableBeanFactory own;
        level = own.getParentBeanFactory()) nested |= own.container.isMakingAnything();
    new EagerSingletons(assembler).make(nested);
  }

  @Override
  public void setStartThreads(int threads) {
    settings.setStartThreads(threads);
  }

  @Override
  Object stored(String name, Object singleton) {
    Object stored = settings.plugins().stored(singleton);
    if (stored instanceof FactoryBeanAdapter adapter)
      adapter.productKey = SingletonStore.productKey(name);
    return stored;
  }

  // Queries

  private BeanQueries queries() {
    return new BeanQueries(
        container.definitions(), container.oracle(), container.beans(), container.settings(), this);
  }

  @Override
  public boolean containsBean(String name) {
    return container.oracle().contains(name);
  }

  @Override
  public boolean containsLocalBean(String name) {
    return container.oracle().isLocal(container.definitions().canonical(name))
        && container.oracle().contains(name);
  }

  @Override
  public boolean isSingleton(String name) {
    return queries().isSingleton(name);
  }

  @Override
  public boolean isPrototype(String name) {
    return queries().isPrototype(name);
  }

  @Override
  public boolean isTypeMatch(String name, ResolvableType type) {
    return queries().isTypeMatch(name, type);
  }

  @Override
  public @Nullable Class<?> getType(String name, boolean allowFactoryBeanInit) {
    return queries().getType(name, allowFactoryBeanInit);
  }

  @Override
  public boolean isFactoryBean(String name) {
    return queries().isFactoryBean(name);
  }

  @Override
  public String[] getAliases(String name) {
    return queries().aliases(name, super.getAliases(container.definitions().canonical(name)));
  }

  @Override
  public String[] getBeanNamesForType(
      ResolvableType type, boolean includeNonSingletons, boolean allowEagerInit) {
    return Strings.array(
        container.queries().namesFor(type.getType(), includeNonSingletons, allowEagerInit));
  }

  @Override
  public <T> Map<String, T> getBeansOfType(
      @Nullable Class<T> type, boolean includeNonSingletons, boolean allowEagerInit) {
    return byType().all(getBeanNamesForType(type, includeNonSingletons, allowEagerInit));
  }

  @Override
  public String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType) {
    List<String> names = new ArrayList<>();
    for (String listed : getBeanNamesForType(Object.class)) {
      String name = BeanFactoryUtils.transformedBeanName(listed);
      if (findAnnotationOnBean(name, annotationType) != null) names.add(name);
    }
    return Strings.array(names);
  }

  @Override
  public <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType, boolean allowFactoryBeanInit) {
    return queries().findAnnotation(name, annotationType, allowFactoryBeanInit);
  }

  // Definitions

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    if (name.isBlank()) throw new IllegalArgumentException("a bean's name must not be empty");
    if (!settings.allowOverriding() && (containsBeanDefinition(name) || isAlias(name))) {
      Entry existing = container.definitions().entry(canonicalName(name));
      throw new BeanDefinitionOverrideException(
          name,
          List.of(
              Problems.overridden(
                  name,
                  definition.getSource(),
                  existing == null ? null : existing.definition.getSource())));
    }
    container.registrar().register(name, (AbstractBeanDefinition) definition, true);
  }

  @Override
  public void removeBeanDefinition(String name) {
    if (!container.registrar().remove(name)) throw assembler.unknown(name, null);
  }

  @Override
  public BeanDefinition getBeanDefinition(String name) {
    Entry entry = container.definitions().entry(name);
    if (entry == null) throw assembler.unknown(name, null);
    return container.definitions().expose(entry);
  }

  @Override
  public BeanDefinition getMergedBeanDefinition(String name) {
    return queries().merged(name);
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    return container.definitions().entry(name) != null;
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return Strings.array(container.definitions().names());
  }

  @Override
  public int getBeanDefinitionCount() {
    return container.definitions().count();
  }

  @Override
  public Iterator<String> getBeanNamesIterator() {
    Set<String> names = new LinkedHashSet<>(container.definitions().names());
    names.addAll(store.names());
    return List.copyOf(names).iterator();
  }

  @Override
  public boolean isBeanNameInUse(String name) {
    return isAlias(name)
        || container.oracle().isLocal(name)
        || !disposals.dependentsOf(name).isEmpty();
  }

  @Override
  public boolean isBeanDefinitionOverridable(String name) {
    return settings.allowOverriding();
  }

  @Override
  public void registerAlias(String name, String alias) {
    if (!settings.allowOverriding() && !name.equals(alias) && containsBeanDefinition(alias))
      throw new IllegalStateException("the alias '" + alias + "' would hide the bean of that name");
    super.registerAlias(name, alias);
    aliasChanged(alias);
  }

  @Override
  public void removeAlias(String alias) {
    super.removeAlias(alias);
    aliasChanged(alias);
  }

  /** An alias can name a parent, or hide a bean. */
  private void aliasChanged(String alias) {
    settings.dropPlans();
    if (container.oracle().isLocal(alias)) settings.changed();
    else container.queries().forgetAnswers();
  }

  @Override
  public void resolveAliases(StringValueResolver resolver) {
    // Renaming costs every plan and predicted type, and is rare.
    class Watching implements StringValueResolver {
      boolean renamed;

      @Override
      public @Nullable String resolveStringValue(String name) {
        String resolved = resolver.resolveStringValue(name);
        renamed |= !name.equals(resolved);
        return resolved;
      }
    }
    Watching watching = new Watching();
    super.resolveAliases(watching);
    if (watching.renamed) settings.changed();
  }

  @Override
  protected boolean allowAliasOverriding() {
    return settings.allowOverriding();
  }

  @Override
  public void clearMetadataCache() {
    settings.changed();
  }

  @Override
  public void freezeConfiguration() {
    frozen = true;
  }

  @Override
  public boolean isConfigurationFrozen() {
    return frozen;
  }

  // Objects that the factory does not keep

  private UnmanagedBeans unmanaged() {
    return new UnmanagedBeans(assembler);
  }

  @Override
  public <T> T createBean(Class<T> type) {
    return as(type, type.getName(), unmanaged().create(type));
  }

  @Override
  public Object createBean(Class<?> type, int autowireMode, boolean dependencyCheck) {
    return unmanaged().create(type, autowireMode, dependencyCheck, true);
  }

  @Override
  public Object autowire(Class<?> type, int autowireMode, boolean dependencyCheck) {
    return unmanaged().create(type, autowireMode, dependencyCheck, false);
  }

  @Override
  public void autowireBean(Object bean) {
    autowireBeanProperties(bean, AUTOWIRE_NO, false);
  }

  @Override
  public void autowireBeanProperties(Object bean, int autowireMode, boolean dependencyCheck) {
    if (autowireMode == AUTOWIRE_CONSTRUCTOR)
      throw new IllegalArgumentException("an existing object cannot be autowired by constructor");
    unmanaged().autowire(bean, autowireMode, dependencyCheck);
  }

  @Override
  public void applyBeanPropertyValues(Object bean, String name) {
    unmanaged().applyProperties(bean, name, queries().merged(name));
  }

  @Override
  public Object configureBean(Object bean, String name) {
    return unmanaged().populate(bean, name, queries().merged(name), true);
  }

  @Override
  public Object initializeBean(Object bean, String name) {
    return unmanaged().initialize(bean, name);
  }

  @Override
  public Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name) {
    return settings.plugins().processors().beforeInitialization(bean, name);
  }

  @Override
  public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
    return settings.plugins().processors().afterInitialization(bean, name);
  }

  @Override
  public void destroyBean(Object bean) {
    unmanaged().destroy(bean);
  }

  @Override
  public void destroyBean(String name, Object bean) {
    unmanaged().destroy(bean, name, queries().merged(name));
  }

  @Override
  public void destroyScopedBean(String name) {
    BeanDefinition definition = getMergedBeanDefinition(name);
    if (definition.isSingleton() || definition.isPrototype())
      throw new IllegalArgumentException("bean '" + name + "' is not in a custom scope");
    Scope scope = getRegisteredScope(requireNonNull(definition.getScope()));
    if (scope == null)
      throw new IllegalStateException("the scope of bean '" + name + "' is not registered");
    Object bean = scope.remove(canonicalName(name));
    if (bean != null) destroyBean(name, bean);
  }

  // Settings

  @Override
  public @Nullable BeanFactory getParentBeanFactory() {
    return parent;
  }

  @Override
  public void setParentBeanFactory(@Nullable BeanFactory parent) {
    adopt(parent);
  }

  private void adopt(@Nullable BeanFactory above) {
    if (parent != null && parent != above)
      throw new IllegalStateException("the factory already has a parent");
    for (BeanFactory level = above;
        level != null;
        level =
            level instanceof HierarchicalBeanFactory higher
                ? higher.getParentBeanFactory()
                : null) {
      if (level == this) throw new IllegalStateException("a factory cannot be its own ancestor");
    }
    parent = above;
    settings.setParent(above == null ? null : ParentFactory.of(above));
    settings.changed();
  }

  /** Sets whether a definition or an alias may be replaced. It may by default. */
  public void setAllowBeanDefinitionOverriding(boolean allow) {
    settings.setAllowOverriding(allow);
  }

  public boolean isAllowBeanDefinitionOverriding() {
    return settings.allowOverriding();
  }

  /** Sets whether a bean may be given to the rest of its cycle unfinished. It may by default. */
  public void setAllowCircularReferences(boolean allow) {
    settings.setAllowCycles(allow);
  }

  public boolean isAllowCircularReferences() {
    return settings.allowCycles();
  }

  /** Sets whether a processor may replace a bean that the rest of its cycle already holds. */
  public void setAllowRawInjectionDespiteWrapping(boolean allow) {
    settings.setAllowRawInjection(allow);
  }

  /** Sets the order of autowired lists and arrays. Null keeps the order of registration. */
  public void setDependencyComparator(@Nullable Comparator<Object> comparator) {
    settings.autowiring().setOrder(comparator);
  }

  public @Nullable Comparator<Object> getDependencyComparator() {
    return settings.autowiring().order();
  }

  @Override
  public void setBeanClassLoader(@Nullable ClassLoader classLoader) {
    settings.setClassLoader(classLoader != null ? classLoader : Classes.defaultLoader());
  }

  @Override
  public ClassLoader getBeanClassLoader() {
    return settings.classLoader();
  }

  @Override
  public void setConversionService(@Nullable ConversionService service) {
    converter.setConversionService(service);
    settings.dropPlans();
  }

  @Override
  public @Nullable ConversionService getConversionService() {
    return converter.getConversionService();
  }

  @Override
  public void addPropertyEditorRegistrar(PropertyEditorRegistrar registrar) {
    registrar.registerCustomEditors(converter);
    settings.dropPlans();
  }

  @Override
  public void registerCustomEditor(
      Class<?> requiredType, Class<? extends PropertyEditor> editorClass) {
    settings.conversions().editors().register(requiredType, editorClass);
    settings.dropPlans();
  }

  @Override
  public void copyRegisteredEditorsTo(PropertyEditorRegistry registry) {
    settings.conversions().editors().copyTo(registry::registerCustomEditor);
  }

  @Override
  public TypeConverter getTypeConverter() {
    SimpleTypeConverter copy = new SimpleTypeConverter();
    copy.setConversionService(getConversionService());
    Conversions.of(copy).copyFrom(settings.conversions());
    return copy;
  }

  @Override
  public void addEmbeddedValueResolver(StringValueResolver resolver) {
    settings.addValueResolver(resolver);
  }

  @Override
  public boolean hasEmbeddedValueResolver() {
    return settings.hasValueResolver();
  }

  @Override
  public @Nullable String resolveEmbeddedValue(@Nullable String text) {
    return settings.resolveEmbedded(text);
  }

  @Override
  public void addBeanPostProcessor(BeanPostProcessor processor) {
    if (processor instanceof Plugin plugin && !getBeanPostProcessors().contains(plugin))
      assembler.plugIn(plugin, this);
    settings.plugins().addProcessor(processor);
  }

  @Override
  public int getBeanPostProcessorCount() {
    return settings.plugins().processors().all.size();
  }

  public List<BeanPostProcessor> getBeanPostProcessors() {
    return List.copyOf(settings.plugins().processors().all);
  }

  @Override
  public void registerScope(String name, Scope scope) {
    if (name.equals(SCOPE_SINGLETON) || name.equals(SCOPE_PROTOTYPE))
      throw new IllegalArgumentException("the scope '" + name + "' cannot be replaced");
    settings.addScope(name, RegisteredScope.of(scope));
  }

  @Override
  public String[] getRegisteredScopeNames() {
    return Strings.array(settings.scopeNames());
  }

  @Override
  public @Nullable Scope getRegisteredScope(String name) {
    return settings.scope(name) instanceof RegisteredScope registered ? registered.scope() : null;
  }

  @Override
  public void copyConfigurationFrom(ConfigurableBeanFactory other) {
    setConversionService(other.getConversionService());
    settings.copyFrom(Container.of(other).settings());
    for (BeanPostProcessor processor : Container.of(other).plugins().processors().all)
      addBeanPostProcessor(processor);
  }

  @Override
  public void ignoreDependencyType(Class<?> type) {
    settings.autowiring().ignoreType(type);
  }

  @Override
  public void ignoreDependencyInterface(Class<?> type) {
    settings.autowiring().ignoreInterface(type);
  }

  @Override
  public void registerResolvableDependency(Class<?> type, @Nullable Object value) {
    if (value == null) return;
    if (type.isInstance(value)) settings.autowiring().offer(type, value);
    else if (value instanceof ObjectFactory<?> factory)
      settings.autowiring().offerFrom(type, factory::getObject);
    else
      throw new IllegalArgumentException(
          "a " + value.getClass().getName() + " is not a " + type.getName());
  }

  /** A factory is serialised as a link, which is read back as the running factory. */
  protected Object writeReplace() throws ObjectStreamException {
    return ContainerLink.to(container, true);
  }
}
