package dev.beanpole.definition;

import org.jspecify.annotations.Nullable;

/** Resolves the placeholders in a text. */
@FunctionalInterface
public interface StringValueResolver {
  @Nullable String resolveStringValue(String text);
}
