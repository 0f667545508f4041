package dev.beanpole.definition;

import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A {@code <props>}, whose keys and values are text. */
public final class ManagedProperties extends Properties {
  private static final long serialVersionUID = 1L;

  private boolean mergeEnabled;
  private transient @Nullable Object source;

  public ManagedProperties() {}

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
