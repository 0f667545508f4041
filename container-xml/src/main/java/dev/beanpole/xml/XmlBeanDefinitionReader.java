package dev.beanpole.xml;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.definition.BeanDefinitionReader;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.env.Environment;
import dev.beanpole.env.StandardEnvironment;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.xml.internal.namespace.AllNamespaces;
import dev.beanpole.xml.internal.read.Load;
import dev.beanpole.xml.internal.read.Namespaces;
import dev.beanpole.xml.internal.read.Options;
import org.jspecify.annotations.Nullable;

/**
 * Reads bean files into a registry. Each call reports all the problems that it finds in one {@link
 * BeanDefinitionStoreException}, and then leaves the registry as it was.
 *
 * <pre>{@code
 * DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
 * new XmlBeanDefinitionReader(factory).loadBeanDefinitions("classpath:beans.xml");
 * }</pre>
 */
public class XmlBeanDefinitionReader implements BeanDefinitionReader {
  public static final int VALIDATION_NONE = 0;
  public static final int VALIDATION_AUTO = 1;
  public static final int VALIDATION_DTD = 2;
  public static final int VALIDATION_XSD = 3;

  private final BeanDefinitionRegistry registry;
  private @Nullable ResourceLoader resourceLoader;
  private @Nullable Environment environment;
  private @Nullable ClassLoader beanClassLoader;
  private int validationMode = VALIDATION_AUTO;

  /** A registry that is a context also supplies the resource loader and the environment. */
  public XmlBeanDefinitionReader(BeanDefinitionRegistry registry) {
    this.registry = requireNonNull(registry);
    if (registry instanceof ResourceLoader loader) resourceLoader = loader;
  }

  @Override
  public final BeanDefinitionRegistry getRegistry() {
    return registry;
  }

  /** Sets what resolves the locations that are given as text, imports included. */
  public void setResourceLoader(@Nullable ResourceLoader resourceLoader) {
    this.resourceLoader = resourceLoader;
  }

  @Override
  public ResourceLoader getResourceLoader() {
    if (resourceLoader == null) resourceLoader = new PathMatchingResourcePatternResolver();
    return resourceLoader;
  }

  /** Sets what selects profiles and fills the placeholders in imports. */
  public void setEnvironment(Environment environment) {
    this.environment = requireNonNull(environment);
  }

  public Environment getEnvironment() {
    if (environment == null && registry instanceof ApplicationContext context)
      return context.getEnvironment();
    if (environment == null) environment = new StandardEnvironment();
    return environment;
  }

  /** Has bean classes loaded with this loader during reading. By default only names are kept. */
  public void setBeanClassLoader(@Nullable ClassLoader beanClassLoader) {
    this.beanClassLoader = beanClassLoader;
  }

  @Override
  public @Nullable ClassLoader getBeanClassLoader() {
    return beanClassLoader;
  }

  /**
   * {@link #VALIDATION_NONE} stops third-party elements being checked against their schemas. The
   * other modes all mean the same, and the built-in vocabulary is checked in every one.
   */
  public void setValidationMode(int validationMode) {
    this.validationMode = validationMode;
  }

  public int getValidationMode() {
    return validationMode;
  }

  public void setValidating(boolean validating) {
    setValidationMode(validating ? VALIDATION_AUTO : VALIDATION_NONE);
  }

  /** Reads a file, and returns by how many the definitions have grown. */
  @Override
  public int loadBeanDefinitions(Resource resource) {
    return loadBeanDefinitions(new EncodedResource(resource));
  }

  /** Reads a file in the given encoding, whatever it declares. */
  public int loadBeanDefinitions(EncodedResource resource) {
    Load load = newLoad();
    load.read(resource);
    return load.commit();
  }

  /** Reads files in order, as one load. Later definitions override earlier ones. */
  @Override
  public int loadBeanDefinitions(Resource... resources) {
    Load load = newLoad();
    for (Resource resource : resources) load.read(new EncodedResource(resource));
    return load.commit();
  }

  /** Reads the files at a location, which may have a prefix and wildcards. */
  @Override
  public int loadBeanDefinitions(String location) {
    return loadBeanDefinitions(new String[] {location});
  }

  @Override
  public int loadBeanDefinitions(String... locations) {
    Load load = newLoad();
    for (String location : locations) load.read(location);
    return load.commit();
  }

  private Load newLoad() {
    // A subclass may want to see each registration, so only our own classes are bypassed.
    boolean generic =
        !(registry instanceof DefaultListableBeanFactory)
            && registry instanceof ConfigurableApplicationContext;
    Object factory =
        generic ? ((ConfigurableApplicationContext) registry).getBeanFactory() : registry;
    boolean direct =
        registry.getClass().getName().startsWith("dev.beanpole.")
            && (factory == registry || factory.getClass() == DefaultListableBeanFactory.class);
    return new Load(registry, Container.find(factory), direct, new ReaderOptions());
  }

  private final class ReaderOptions implements Options {
    @Override
    public Environment environment() {
      return getEnvironment();
    }

    @Override
    public ResourceLoader resourceLoader() {
      return getResourceLoader();
    }

    @Override
    public @Nullable ClassLoader beanClassLoader() {
      return beanClassLoader;
    }

    @Override
    public boolean validating() {
      return validationMode != VALIDATION_NONE;
    }

    @Override
    public Namespaces namespaces() {
      return new AllNamespaces(this);
    }
  }
}
