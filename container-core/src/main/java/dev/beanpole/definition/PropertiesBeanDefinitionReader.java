package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.PropertiesEntries;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.Problem;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.io.EncodedResource;
import dev.beanpole.io.PathMatchingResourcePatternResolver;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.ResourcePatternResolver;
import dev.beanpole.io.internal.ResourceNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads definitions from properties files and maps. A call that finds errors reports them all, and
 * leaves the registry as it was.
 *
 * <pre>{@code
 * pool.(class)=shop.Pool
 * pool.size=4
 * store.(class)=shop.Store
 * store.$0(ref)=pool
 * }</pre>
 */
public class PropertiesBeanDefinitionReader implements BeanDefinitionReader {
  private final BeanDefinitionRegistry registry;
  private ResourceLoader resourceLoader;
  private @Nullable ClassLoader beanClassLoader;
  private @Nullable String defaultParent;

  /** A registry that is a context also supplies the resource loader. */
  public PropertiesBeanDefinitionReader(BeanDefinitionRegistry registry) {
    this.registry = requireNonNull(registry);
    this.resourceLoader =
        registry instanceof ResourceLoader loader
            ? loader
            : new PathMatchingResourcePatternResolver();
  }

  @Override
  public final BeanDefinitionRegistry getRegistry() {
    return registry;
  }

  public void setResourceLoader(@Nullable ResourceLoader loader) {
    this.resourceLoader = loader != null ? loader : new PathMatchingResourcePatternResolver();
  }

  @Override
  public ResourceLoader getResourceLoader() {
    return resourceLoader;
  }

  /** Has bean classes loaded with this loader during reading. By default only names are kept. */
  public void setBeanClassLoader(@Nullable ClassLoader beanClassLoader) {
    this.beanClassLoader = beanClassLoader;
  }

  @Override
  public @Nullable ClassLoader getBeanClassLoader() {
    return beanClassLoader;
  }

  /** Sets the parent of the beans that have neither a class nor a parent. */
  public void setDefaultParentBean(@Nullable String name) {
    this.defaultParent = name;
  }

  public @Nullable String getDefaultParentBean() {
    return defaultParent;
  }

  @Override
  public int loadBeanDefinitions(Resource resource) {
    return loadBeanDefinitions(resource, null);
  }

  /** Reads the keys that start with a prefix, which is no part of the beans' names. */
  public int loadBeanDefinitions(Resource resource, @Nullable String prefix) {
    return loadBeanDefinitions(new EncodedResource(resource), prefix);
  }

  public int loadBeanDefinitions(EncodedResource resource) {
    return loadBeanDefinitions(resource, null);
  }

  public int loadBeanDefinitions(EncodedResource resource, @Nullable String prefix) {
    return load(List.of(resource), prefix);
  }

  @Override
  public int loadBeanDefinitions(Resource... resources) {
    return load(Stream.of(resources).map(EncodedResource::new).toList(), null);
  }

  @Override
  public int loadBeanDefinitions(String location) {
    return loadBeanDefinitions(new String[] {location});
  }

  @Override
  public int loadBeanDefinitions(String... locations) {
    ResourcePatternResolver resolver =
        resourceLoader instanceof ResourcePatternResolver own
            ? own
            : new PathMatchingResourcePatternResolver(resourceLoader);
    List<Resource> found = new ArrayList<>();
    for (String location : locations) {
      try {
        Collections.addAll(found, resolver.getResources(location));
      } catch (IOException e) {
        throw new BeanDefinitionStoreException(
            null, List.of(unreadable(Secrets.maskText(location), e)), e);
      }
    }
    return loadBeanDefinitions(found.toArray(Resource[]::new));
  }

  public int registerBeanDefinitions(Map<?, ?> map) {
    return registerBeanDefinitions(map, null);
  }

  /** The keys are text. A value that is not is used as it is. */
  public int registerBeanDefinitions(Map<?, ?> map, @Nullable String prefix) {
    List<PropertiesEntries.Entry> entries = new ArrayList<>();
    map.forEach(
        (key, value) -> {
          if (!(key instanceof String text))
            throw new IllegalArgumentException("the key " + key + " is not text");
          entries.add(new PropertiesEntries.Entry(text, value, null));
        });
    KeyedDefinitions definitions = new KeyedDefinitions(registry, defaultParent, beanClassLoader);
    definitions.add(entries, Objects.requireNonNullElse(prefix, ""));
    return definitions.commit(null);
  }

  public int registerBeanDefinitions(ResourceBundle bundle) {
    return registerBeanDefinitions(bundle, null);
  }

  public int registerBeanDefinitions(ResourceBundle bundle, @Nullable String prefix) {
    Map<String, Object> map = new TreeMap<>();
    bundle.keySet().forEach(key -> map.put(key, bundle.getObject(key)));
    return registerBeanDefinitions(map, prefix);
  }

  private int load(List<EncodedResource> files, @Nullable String prefix) {
    KeyedDefinitions definitions = new KeyedDefinitions(registry, defaultParent, beanClassLoader);
    IOException cause = null;

    for (EncodedResource file : files) {
      try {
        definitions.add(
            PropertiesEntries.read(
                file.getResource(),
                file.getCharset() != null ? file.getCharset().name() : file.getEncoding(),
                definitions.room()),
            Objects.requireNonNullElse(prefix, ""));
      } catch (IOException e) {
        definitions.problems.add(unreadable(ResourceNames.of(file.getResource()), e));
        if (cause == null) cause = e;
      }
    }
    return definitions.commit(cause);
  }

  private static Problem unreadable(String what, IOException thrown) {
    return Problems.error(
        thrown instanceof Limit.Exceeded ? "limit" : "unreadable",
        "cannot read " + what + ": " + Secrets.maskText(String.valueOf(thrown.getMessage())),
        null);
  }
}
