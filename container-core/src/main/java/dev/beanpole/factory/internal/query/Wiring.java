package dev.beanpole.factory.internal.query;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What to inject at a place that is wired by type. Nothing in it has been created yet. */
public sealed interface Wiring {
  /** One bean. If it is required, it must not turn out to be null. */
  record One(String name, Class<?> type, boolean required) implements Wiring {}

  /** An array, collection or map of beans. */
  record Many(List<String> names, Type container, IfNone ifNone) implements Wiring {}

  /** What a collection becomes if it has no bean, or only null ones. */
  enum IfNone {
    ERROR,
    NULL,
    EMPTY
  }

  /** An object that is no bean, fetched at each injection. */
  record Supplied(Supplier<?> supplier) implements Wiring {}

  /**
   * A value as a definition would hold it, to be converted to the type. The condition tells whether
   * the place would still get it, since a placeholder's value may change.
   */
  record Fixed(@Nullable Object value, Type type, @Nullable BooleanSupplier condition)
      implements Wiring {}

  /** An {@link Optional}, empty if there is no inner wiring. */
  record Maybe(@Nullable Wiring inner) implements Wiring {}
}
