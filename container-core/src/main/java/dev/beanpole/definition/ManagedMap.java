package dev.beanpole.definition;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A {@code <map>}, whose keys and values may be references and inner beans. */
public final class ManagedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1L;

  private boolean mergeEnabled;
  private transient @Nullable Object source;
  private @Nullable String keyTypeName;
  private @Nullable String valueTypeName;

  public ManagedMap() {}

  public ManagedMap(int capacity) {
    super(capacity);
  }

  public @Nullable String getKeyTypeName() {
    return keyTypeName;
  }

  public void setKeyTypeName(@Nullable String keyTypeName) {
    this.keyTypeName = keyTypeName;
  }

  public @Nullable String getValueTypeName() {
    return valueTypeName;
  }

  public void setValueTypeName(@Nullable String valueTypeName) {
    this.valueTypeName = valueTypeName;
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
