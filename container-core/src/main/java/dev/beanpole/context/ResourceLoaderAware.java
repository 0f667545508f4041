package dev.beanpole.context;

import dev.beanpole.io.ResourceLoader;
import dev.beanpole.lifecycle.Aware;

/** Hands a bean its context, as a loader of resources. */
public interface ResourceLoaderAware extends Aware {
  void setResourceLoader(ResourceLoader loader);
}
