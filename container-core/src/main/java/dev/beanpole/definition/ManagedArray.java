package dev.beanpole.definition;

import org.jspecify.annotations.Nullable;

/** An {@code <array>}, whose elements may be references and inner beans. */
public final class ManagedArray extends ManagedList<@Nullable Object> {
  private static final long serialVersionUID = 1L;

  /** Without an element type, the array is an {@code Object[]}. */
  public ManagedArray(@Nullable String elementTypeName, int capacity) {
    super(capacity);
    setElementTypeName(elementTypeName);
  }
}
