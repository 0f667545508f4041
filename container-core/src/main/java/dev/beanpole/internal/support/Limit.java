package dev.beanpole.internal.support;

/** A bound on untrusted input. Each is set by the system property {@code beanpole.limit.NAME}. */
public enum Limit {
  DOCUMENT_SIZE("documentSize", 32 * 1024 * 1024, "bytes"),
  ELEMENT_DEPTH("elementDepth", 200, "levels"),
  /** Sized so that too large a configuration is an error, and not an exhausted heap. */
  ELEMENT_COUNT(
      "elementCount",
      (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 512),
      "elements and attributes"),
  IMPORT_DEPTH("importDepth", 64, "levels"),
  IMPORT_COUNT("importCount", 10_000, "imports"),
  ENTITY_COUNT("entityCount", 10_000, "expansions"),
  ENTITY_SIZE("entitySize", 1024 * 1024, "characters"),
  PLACEHOLDER_DEPTH("placeholderDepth", 64, "levels"),
  PLACEHOLDER_SIZE("placeholderSize", 1024 * 1024, "characters"),
  PLACEHOLDER_TOTAL("placeholderTotal", 32 * 1024 * 1024, "characters"),
  EXPRESSION_LENGTH("expressionLength", 10_000, "characters"),
  EXPRESSION_DEPTH("expressionDepth", 64, "levels"),
  LIST_GROWTH("listGrowth", 10_000, "elements"),
  URL_TIMEOUT("urlTimeout", 30_000, "milliseconds");

  private final String property;
  private final int standard;
  private final String unit;

  Limit(String name, int standard, String unit) {
    this.property = "beanpole.limit." + name;
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns the bound now in force. */
  public int get() {
    String text = System.getProperty(property);
    if (text == null) return standard;
    try {
      int value = Integer.parseInt(text.strip());
      if (value > 0) return value;
    } catch (NumberFormatException e) {
      // Reported below, like a number that is out of range.
    }
    throw new IllegalArgumentException(
        "the system property " + property + " must be a positive number of " + unit);
  }

  /** Says that the subject is over this limit, and how to raise it. */
  public String exceededBy(String subject) {
    return subject
        + " exceeds the limit of "
        + get()
        + " "
        + unit
        + "; the system property "
        + property
        + " raises it";
  }
}
