package dev.beanpole.definition;

import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Reads definitions of some format into a registry. Each method returns by how many the definitions
 * have grown.
 */
public interface BeanDefinitionReader {
  BeanDefinitionRegistry getRegistry();

  ResourceLoader getResourceLoader();

  /** Returns the loader that finds classes during reading, or null if only their names are kept. */
  @Nullable ClassLoader getBeanClassLoader();

  int loadBeanDefinitions(Resource resource);

  int loadBeanDefinitions(Resource... resources);

  /** Reads the files at a location, which may have a prefix and wildcards. */
  int loadBeanDefinitions(String location);

  int loadBeanDefinitions(String... locations);
}
