package dev.beanpole.definition;

import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** A {@code <set>}, whose elements may be references and inner beans. */
public final class ManagedSet<E extends @Nullable Object> extends LinkedHashSet<E> {
  private static final long serialVersionUID = 1L;

  private boolean mergeEnabled;
  private transient @Nullable Object source;
  private @Nullable String elementTypeName;

  public ManagedSet() {}

  public ManagedSet(int capacity) {
    super(capacity);
  }

  @SafeVarargs
  public static <E> ManagedSet<E> of(E... elements) {
    ManagedSet<E> all = new ManagedSet<>();
    for (E element : elements) all.add(element);
    return all;
  }

  public @Nullable String getElementTypeName() {
    return elementTypeName;
  }

  public void setElementTypeName(@Nullable String elementTypeName) {
    this.elementTypeName = elementTypeName;
  }

  /** Tells whether this is joined to the parent definition's value and does not replace it. */
  public boolean isMergeEnabled() {
    return mergeEnabled;
  }

  public void setMergeEnabled(boolean mergeEnabled) {
    this.mergeEnabled = mergeEnabled;
  }

  public @Nullable Object getSource() {
    return source;
  }

  public void setSource(@Nullable Object source) {
    this.source = source;
  }
}
