package dev.beanpole.spring.internal.view;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.LifecycleDelegate;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.Scope;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MethodReplacer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.LifecycleProcessor;
import org.springframework.context.MessageSource;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.weaving.LoadTimeWeaverAwareProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/**
 * One container's bridge to the code that is compiled against Spring. Each view is made when
 * something first needs it.
 */
public final class SpringBridge implements Bridge {
  private static final Map<Class<?>, Class<?>> COUNTERPARTS =
      Map.ofEntries(
          Map.entry(
              dev.beanpole.factory.BeanFactoryPostProcessor.class, BeanFactoryPostProcessor.class),
          Map.entry(
              dev.beanpole.factory.BeanDefinitionRegistryPostProcessor.class,
              BeanDefinitionRegistryPostProcessor.class),
          Map.entry(dev.beanpole.lifecycle.BeanPostProcessor.class, BeanPostProcessor.class),
          Map.entry(dev.beanpole.lifecycle.Ordered.class, Ordered.class),
          Map.entry(dev.beanpole.lifecycle.PriorityOrdered.class, PriorityOrdered.class),
          Map.entry(dev.beanpole.lifecycle.MethodReplacer.class, MethodReplacer.class),
          Map.entry(dev.beanpole.factory.Scope.class, Scope.class),
          Map.entry(dev.beanpole.convert.ConversionService.class, ConversionService.class),
          Map.entry(
              dev.beanpole.convert.PropertyEditorRegistrar.class, PropertyEditorRegistrar.class),
          Map.entry(dev.beanpole.context.MessageSource.class, MessageSource.class),
          Map.entry(dev.beanpole.env.Environment.class, Environment.class),
          Map.entry(dev.beanpole.io.Resource.class, Resource.class));

  /** The beans that a context brings itself, with the types that Spring's code knows them by. */
  private static final Map<String, Class<?>> BUILT_IN =
      Map.of(
          "environment",
          ConfigurableEnvironment.class,
          "messageSource",
          MessageSource.class,
          "applicationEventMulticaster",
          ApplicationEventMulticaster.class);

  private final Container container;
  private final SpringAnnotations annotations;

  // Written under the lock of this object. Making a view runs no bean's code.
  private volatile @Nullable FactoryView factory;
  private volatile @Nullable ContextView context;
  private volatile @Nullable EnvironmentView environment;

  private SpringBridge(Container container) {
    this.container = container;
    this.annotations = new SpringAnnotations(this, container);
  }

  public static void install(Container container) {
    SpringBridge bridge = new SpringBridge(container);
    container.plugins().setBridge(bridge);
    container.plugins().addDialect(new SpringCallbacks(bridge, container));
  }

  /** Returns the bridge of one of our factories or contexts, or null for anything else. */
  static @Nullable SpringBridge of(@Nullable Object ours) {
    Container container =
        ours == null
            ? null
            : Container.find(
                ours instanceof dev.beanpole.context.ConfigurableApplicationContext context
                    ? context.getBeanFactory()
                    : ours);
    if (container == null) return null;
    container.plugins().discover();
    return container.plugins().bridge() instanceof SpringBridge bridge ? bridge : null;
  }

  FactoryView factory() {
    FactoryView known = factory;
    return known != null ? known : makeFactory();
  }

  private synchronized FactoryView makeFactory() {
    FactoryView view = factory;
    if (view == null) {
      view = new FactoryView(this, container);
      view.offer(BeanFactory.class, view);
      factory = view;
    }
    return view;
  }

  private dev.beanpole.context.@Nullable ConfigurableApplicationContext ourContext() {
    Supplier<?> offer =
        container.settings().autowiring().offerFor(dev.beanpole.context.ApplicationContext.class);
    return offer != null
            && offer.get() instanceof dev.beanpole.context.ConfigurableApplicationContext ours
        ? ours
        : null;
  }

  boolean hasContext() {
    return context != null || ourContext() != null;
  }

  /** Tells whether the context has not been refreshed into another factory since. */
  boolean isBehind(dev.beanpole.context.ConfigurableApplicationContext ours) {
    return Container.find(ours.getBeanFactory()) == container;
  }

  /** Returns null for a plain factory. */
  @Nullable ContextView context() {
    ContextView known = context;
    return known != null ? known : makeContext();
  }

  private synchronized @Nullable ContextView makeContext() {
    var ours = ourContext();
    if (context == null && ours != null) {
      ContextView view = isWeb(ours) ? WebContextView.of(this, ours) : new ContextView(this, ours);
      for (Class<?> type :
          List.of(ApplicationContext.class, ResourceLoader.class, ApplicationEventPublisher.class))
        factory().offer(type, view);
      context = view;
    }
    return context;
  }

  private static boolean isWeb(Object ours) {
    return Classes.hierarchy(ours.getClass()).stream()
            .anyMatch(type -> type.getName().equals("dev.beanpole.web.WebApplicationContext"))
        && Classes.find(
                "org.springframework.web.context.WebApplicationContext",
                SpringBridge.class.getClassLoader())
            != null;
  }

  synchronized EnvironmentView environment() {
    EnvironmentView view = environment;
    if (view == null) {
      view = new EnvironmentView(container.settings().environment());
      environment = view;
    }
    return view;
  }

  /** Returns a bean as Spring's code expects it. */
  Object shown(String name, Object bean) {
    Class<?> type = BUILT_IN.get(name);
    return type == null || type.isInstance(bean)
        ? bean
        : Objects.requireNonNullElse(adapt(bean, type), bean);
  }

  /** Returns the names of the context's own beans that Spring's code would find under a type. */
  List<String> shownAs(Class<?> type) {
    if (!type.getName().startsWith("org.springframework.") || !hasContext()) return List.of();
    return BUILT_IN.keySet().stream()
        .filter(
            name ->
                type.isAssignableFrom(requireNonNull(BUILT_IN.get(name)))
                    && container.store().get(name) != null)
        .sorted()
        .toList();
  }

  @Override
  public @Nullable Class<?> counterpart(Class<?> ours) {
    return COUNTERPARTS.get(ours);
  }

  @Override
  public boolean mayAdapt(Class<?> from, Class<?> to) {
    return COUNTERPARTS.entrySet().stream()
            .anyMatch(
                pair ->
                    (pair.getKey() == to && pair.getValue().isAssignableFrom(from))
                        || (pair.getKey().isAssignableFrom(from)
                            && pair.getValue().isAssignableFrom(to)))
        || (dev.beanpole.factory.BeanFactory.class.isAssignableFrom(from)
            && BeanFactory.class.isAssignableFrom(to))
        || (to.isInterface() && severalProducts().findAny().isPresent());
  }

  @Override
  public @Nullable Object adapt(Object value, Class<?> type) {
    Class<?> springs = COUNTERPARTS.get(type);
    Object adapted =
        springs != null && springs.isInstance(value)
            ? fromSpring(value, springs)
            : toSpring(value, type);
    return type.isInstance(adapted) ? adapted : otherProduct(value, type);
  }

  private @Nullable Object fromSpring(Object value, Class<?> as) {
    if (BeanFactoryPostProcessor.class.isAssignableFrom(as))
      return new FactoryProcessorAdapter((BeanFactoryPostProcessor) value, factory(), container);
    if (as == BeanPostProcessor.class)
      return BeanProcessorAdapter.of((BeanPostProcessor) value, factory());
    if (as == MethodReplacer.class)
      return (dev.beanpole.lifecycle.MethodReplacer) ((MethodReplacer) value)::reimplement;
    if (as == Scope.class) return new Adapters.ScopeFromSpring((Scope) value);
    if (as == ConversionService.class) return new ConversionAdapter((ConversionService) value);
    if (as == PropertyEditorRegistrar.class)
      return new Adapters.RegistrarFromSpring((PropertyEditorRegistrar) value);
    if (as == MessageSource.class) return new Messages.FromSpring((MessageSource) value);
    return as == Resource.class ? new Adapters.ResourceFromSpring((Resource) value) : null;
  }

  private @Nullable Object toSpring(Object value, Class<?> type) {
    SpringBridge owner = of(value);
    if (owner != null)
      return value instanceof dev.beanpole.context.ApplicationContext
          ? owner.context()
          : owner.factory();
    if (value instanceof dev.beanpole.env.ConfigurableEnvironment ours)
      return ours == container.settings().environment() ? environment() : new EnvironmentView(ours);
    if (value instanceof dev.beanpole.context.MessageSource ours)
      return new Messages.ToSpring(ours);
    if (value instanceof dev.beanpole.factory.Scope ours) return new Adapters.ScopeToSpring(ours);
    ContextView view =
        type == ApplicationEventMulticaster.class
                && value instanceof dev.beanpole.context.ApplicationEventMulticaster
            ? context()
            : null;
    return view == null ? null : view.events().multicaster();
  }

  private Stream<String> severalProducts() {
    return container.queries().namesFor(SmartFactoryBean.class, true, false).stream()
        .filter(
            name -> {
              Type own =
                  name.startsWith("&") ? container.oracle().ownType(name.substring(1)) : null;
              return own != null && container.plugins().hasSeveralProducts(Types.raw(own));
            })
        .map(name -> name.substring(1));
  }

  /**
   * From Spring 7, the factory of a value may have a product of the wanted type too, as JPA's has
   * an entity manager.
   */
  private @Nullable Object otherProduct(Object value, Class<?> type) {
    for (String name : severalProducts().toList()) {
      if (!(container.store().peek(name) instanceof FactoryBeanAdapter made)
          || !made.offers(type)
          || container.beans().bean(name) != value) continue;
      try {
        return made.product(type);
      } catch (Throwable e) {
        throw container
            .faults()
            .threw("bean '" + name + "'", "getObject(Class)", e, null)
            .toException(name);
      }
    }
    SpringBridge above =
        of(
            container
                .factory(dev.beanpole.factory.HierarchicalBeanFactory.class)
                .getParentBeanFactory());
    return above == null ? null : above.otherProduct(value, type);
  }

  @Override
  public void processConfigurations() {
    annotations.processConfigurations();
  }

  @Override
  public void beforeSingletons() {
    ContextView view = requireNonNull(context());
    factory().clearMetadataCache();
    if (factory().containsBean(ConfigurableApplicationContext.LOAD_TIME_WEAVER_BEAN_NAME))
      factory().addBeanPostProcessor(new LoadTimeWeaverAwareProcessor(factory()));
    String messages = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;
    if (view.getParent() != null
        && container.store().get(messages) instanceof HierarchicalMessageSource own
        && own.getParentMessageSource() == null) own.setParentMessageSource(view.getParent());
    view.events().open();
  }

  @Override
  public void addListenerMethods() {
    annotations.addListenerMethods(requireNonNull(context()));
  }

  @Override
  public @Nullable LifecycleDelegate lifecycleProcessor() {
    String name = AbstractApplicationContext.LIFECYCLE_PROCESSOR_BEAN_NAME;
    return container.oracle().isLocal(container.definitions().canonical(name))
            && container.beans().bean(name) instanceof LifecycleProcessor own
        ? new LifecycleAdapter(own)
        : null;
  }
}
