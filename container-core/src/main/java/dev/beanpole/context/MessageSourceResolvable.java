package dev.beanpole.context;

import org.jspecify.annotations.Nullable;

/** A request for a message. It may also be an argument of another, and is then resolved first. */
@FunctionalInterface
public interface MessageSourceResolvable {
  /** Returns the codes to try, in order. */
  String @Nullable [] getCodes();

  default @Nullable Object @Nullable [] getArguments() {
    return null;
  }

  default @Nullable String getDefaultMessage() {
    return null;
  }
}
