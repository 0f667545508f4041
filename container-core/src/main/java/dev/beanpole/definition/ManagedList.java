package dev.beanpole.definition;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A {@code <list>}, whose elements may be references and inner beans. */
public class ManagedList<E extends @Nullable Object> extends ArrayList<E> {
  private static final long serialVersionUID = 1L;

  private boolean mergeEnabled;
  private transient @Nullable Object source;
  private @Nullable String elementTypeName;

  public ManagedList() {}

  public ManagedList(int capacity) {
    super(capacity);
  }

  @SafeVarargs
  public static <E> ManagedList<E> of(E... elements) {
    ManagedList<E> all = new ManagedList<>();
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
