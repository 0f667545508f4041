package dev.beanpole.xml.internal.read;

import dev.beanpole.env.Environment;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.io.Resource;
import dev.beanpole.io.ResourceLoader;
import dev.beanpole.io.internal.ResourceNames;
import org.jspecify.annotations.Nullable;

/** What a load takes from its reader. The environment and the loader are made on first use. */
public interface Options {
  Environment environment();

  ResourceLoader resourceLoader();

  /** Returns the loader with which to load bean classes at once, or null to keep their names. */
  default @Nullable ClassLoader beanClassLoader() {
    return null;
  }

  /** Returns the loader of handlers, schemas and extensions. */
  default ClassLoader classLoader() {
    ClassLoader chosen =
        beanClassLoader() != null ? beanClassLoader() : resourceLoader().getClassLoader();
    return chosen != null ? chosen : Classes.defaultLoader();
  }

  /** Tells whether third-party elements are checked against their schemas. */
  default boolean validating() {
    return true;
  }

  /** Asked once for each load. */
  Namespaces namespaces();

  /** Returns what messages call a file. */
  default String nameOf(Resource file) {
    return ResourceNames.of(file);
  }

  /** Tells whether the user's classes are there. Without them, what needs them is passed over. */
  default boolean classes() {
    return true;
  }

  /** Tells whether the user's conditions and filters may run, as they may not in a check. */
  default boolean runsCode() {
    return true;
  }

  /** Tells whether the files are checked for a program that runs on Spring. */
  default boolean forSpring() {
    return false;
  }
}
