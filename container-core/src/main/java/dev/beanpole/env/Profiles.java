package dev.beanpole.env;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;

/** A condition on the active profiles, for {@link Environment#acceptsProfiles(Profiles)}. */
@FunctionalInterface
public interface Profiles {
  /** Tells whether the condition holds, given what tells whether one profile is active. */
  boolean matches(Predicate<String> isActive);

  /** Holds if any expression, such as {@code (a | b) & !c}, does. A malformed one is refused. */
  static Profiles of(String... expressions) {
    return new ProfileExpression.AnyOf(new LinkedHashSet<>(List.of(expressions)));
  }
}
