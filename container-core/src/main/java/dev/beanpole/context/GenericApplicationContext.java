package dev.beanpole.context;

import dev.beanpole.definition.AbstractBeanDefinition;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A context over one factory, which takes definitions from any reader or from code. It is refreshed
 * once.
 */
@SuppressWarnings("varargs") // The customizers are only read.
public class GenericApplicationContext extends AbstractApplicationContext
    implements BeanDefinitionRegistry {
  private final DefaultListableBeanFactory factory;
  private final AtomicBoolean refreshed = new AtomicBoolean();
  private volatile @Nullable ResourceLoader resourceLoader;

  public GenericApplicationContext() {
    this(new DefaultListableBeanFactory());
  }

  public GenericApplicationContext(DefaultListableBeanFactory factory) {
    this.factory = factory;
  }

  public GenericApplicationContext(@Nullable ApplicationContext parent) {
    this(new DefaultListableBeanFactory(), parent);
  }

  @SuppressWarnings("this-escape")
  public GenericApplicationContext(
      DefaultListableBeanFactory factory, @Nullable ApplicationContext parent) {
    super(parent);
    this.factory = factory;
    if (parent != null) factory.setParentBeanFactory(getInternalParentBeanFactory());
  }

  @Override
  public void setParent(@Nullable ApplicationContext parent) {
    super.setParent(parent);
    factory.setParentBeanFactory(getInternalParentBeanFactory());
  }

  @Override
  protected final DefaultListableBeanFactory freshBeanFactory() {
    if (refreshed.getAndSet(true))
      throw new IllegalStateException("a generic context can be refreshed only once");
    return factory;
  }

  @Override
  public final ConfigurableListableBeanFactory getBeanFactory() {
    return factory;
  }

  public final DefaultListableBeanFactory getDefaultListableBeanFactory() {
    return factory;
  }

  public void setAllowBeanDefinitionOverriding(boolean allow) {
    factory.setAllowBeanDefinitionOverriding(allow);
  }

  public void setAllowCircularReferences(boolean allow) {
    factory.setAllowCircularReferences(allow);
  }

  /** Has another loader resolve this context's locations. */
  public void setResourceLoader(@Nullable ResourceLoader resourceLoader) {
    this.resourceLoader = resourceLoader;
    if (resourceLoader != null) setClassLoader(resourceLoader.getClassLoader());
  }

  @Override
  public Resource getResource(String location) {
    ResourceLoader other = resourceLoader;
    return other != null ? other.getResource(location) : super.getResource(location);
  }

  /** Registers a class under its own name. Its constructor is autowired. */
  @SafeVarargs
  public final <T> void registerBean(Class<T> type, Consumer<BeanDefinition>... customizers) {
    register(null, type, null, customizers);
  }

  @SafeVarargs
  public final <T> void registerBean(
      @Nullable String name, Class<T> type, Consumer<BeanDefinition>... customizers) {
    register(name, type, null, customizers);
  }

  @SafeVarargs
  public final <T> void registerBean(
      Class<T> type, Supplier<T> supplier, Consumer<BeanDefinition>... customizers) {
    register(null, type, supplier, customizers);
  }

  @SafeVarargs
  public final <T> void registerBean(
      @Nullable String name,
      Class<T> type,
      @Nullable Supplier<T> supplier,
      Consumer<BeanDefinition>... customizers) {
    register(name, type, supplier, customizers);
  }

  /** Registers a class with some arguments for its constructor. The rest are autowired. */
  public <T> void registerBean(Class<T> type, Object... arguments) {
    registerBean(null, type, arguments);
  }

  public <T> void registerBean(@Nullable String name, Class<T> type, Object... arguments) {
    RootBeanDefinition definition = new RootBeanDefinition(type);
    for (Object argument : arguments)
      definition.getConstructorArgumentValues().addGenericArgumentValue(argument);
    registerBeanDefinition(prepare(name, definition), definition);
  }

  private <T> void register(
      @Nullable String name,
      Class<T> type,
      @Nullable Supplier<T> supplier,
      Consumer<BeanDefinition>[] customizers) {
    RootBeanDefinition definition = new RootBeanDefinition(type, supplier);
    String chosen = prepare(name, definition);
    for (Consumer<BeanDefinition> customizer : customizers) customizer.accept(definition);
    registerBeanDefinition(chosen, definition);
  }

  /** Completes the definition that {@code registerBean} made of a class, and returns its name. */
  protected String prepare(@Nullable String name, AbstractBeanDefinition definition) {
    definition.setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR);
    return name != null ? name : definition.getBeanClass().getName();
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    factory.registerBeanDefinition(name, definition);
  }

  @Override
  public void removeBeanDefinition(String name) {
    factory.removeBeanDefinition(name);
  }

  @Override
  public BeanDefinition getBeanDefinition(String name) {
    return factory.getBeanDefinition(name);
  }

  @Override
  public boolean isBeanNameInUse(String name) {
    return factory.isBeanNameInUse(name);
  }

  @Override
  public boolean isBeanDefinitionOverridable(String name) {
    return factory.isBeanDefinitionOverridable(name);
  }

  @Override
  public void registerAlias(String name, String alias) {
    factory.registerAlias(name, alias);
  }

  @Override
  public void removeAlias(String alias) {
    factory.removeAlias(alias);
  }

  @Override
  public boolean isAlias(String name) {
    return factory.isAlias(name);
  }
}
