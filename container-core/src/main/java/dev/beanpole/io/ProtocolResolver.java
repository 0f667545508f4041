package dev.beanpole.io;

import org.jspecify.annotations.Nullable;

/** Adds a location prefix to a {@link DefaultResourceLoader}. */
@FunctionalInterface
public interface ProtocolResolver {
  /** Returns the resource, or null to leave the location to others. */
  @Nullable Resource resolve(String location, ResourceLoader resourceLoader);
}
