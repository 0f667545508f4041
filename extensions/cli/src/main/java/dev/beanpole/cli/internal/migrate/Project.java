package dev.beanpole.cli.internal.migrate;

import dev.beanpole.definition.internal.SpringNames;
import java.util.Set;

/**
 * What a folder declares itself, and the way that it is to be moved.
 *
 * @param types each type as its package, a dot and its simple name
 * @param namespaces those that the project has handlers for
 * @param keepSpring whether only the container's own types change
 */
record Project(Set<String> types, Set<String> namespaces, boolean keepSpring) {
  boolean declares(String className) {
    return types.contains(className.replaceFirst("\\$.*", ""));
  }

  boolean hasPackage(String name) {
    return types.stream()
        .anyMatch(type -> type.startsWith(name + ".") && type.indexOf('.', name.length() + 1) < 0);
  }

  /**
   * Tells by its name whether a class is Spring's, or of a library for Spring, and has no
   * counterpart.
   */
  boolean needsBridge(String className) {
    return className.matches("(?i)([a-z]\\w*\\.)+spring\\w*\\..*")
        && !declares(className)
        && SpringNames.ours(className) == null;
  }
}
