package dev.beanpole.xml.internal.syntax;

import dev.beanpole.internal.Limit;

/** What one load, with all its imports, may still read. */
public final class Budget {
  private int items = Limit.ELEMENT_COUNT.get();

  /** Counts elements and attributes. Returns false once there are too many. */
  boolean take(int count) {
    items -= count;
    return items >= 0;
  }

  public boolean isSpent() {
    return items < 0;
  }
}
