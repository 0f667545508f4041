package dev.beanpole.io;

import org.jspecify.annotations.Nullable;

/** Turns a location into a resource. */
public interface ResourceLoader {
  String CLASSPATH_URL_PREFIX = "classpath:";

  /** Returns a handle, whether or not anything exists at the location. */
  Resource getResource(String location);

  @Nullable ClassLoader getClassLoader();
}
