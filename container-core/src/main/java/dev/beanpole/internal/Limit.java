package dev.beanpole.internal;

import java.io.IOException;

/** A bound on untrusted input. Each is set by the system property {@code beanpole.limit.NAME}. */
public enum Limit {
  DOCUMENT_SIZE("documentSize", 32 * 1024 * 1024, "bytes"),
  ELEMENT_DEPTH("elementDepth", 200, "levels"),
  /** Sized so that too large a configuration is an error, and not an exhausted heap. */
  ELEMENT_COUNT("elementCount", ofHeap(512), "elements and attributes"),
  ATTRIBUTE_COUNT("attributeCount", 1000, "attributes"),
  PROPERTY_COUNT("propertyCount", ofHeap(300), "properties"),
  /** Text beyond Latin-1 takes twice the room, in each of a parser's copies. */
  WIDE_VALUE_SIZE("wideValueSize", ofHeap(11), "characters"),
  IMPORT_DEPTH("importDepth", 64, "levels"),
  IMPORT_COUNT("importCount", 10_000, "imports"),
  ENTITY_COUNT("entityCount", 10_000, "expansions"),
  ENTITY_SIZE("entitySize", 1024 * 1024, "characters"),
  PLACEHOLDER_DEPTH("placeholderDepth", 64, "levels"),
  PLACEHOLDER_SIZE("placeholderSize", 1024 * 1024, "characters"),
  PLACEHOLDER_TOTAL("placeholderTotal", 32 * 1024 * 1024, "characters"),
  EXPRESSION_LENGTH("expressionLength", 10_000, "characters"),
  EXPRESSION_DEPTH("expressionDepth", 64, "levels"),
  EXPRESSION_STEPS("expressionSteps", 1_000_000, "elements"),
  LIST_GROWTH("listGrowth", 10_000, "elements"),
  URL_TIMEOUT("urlTimeout", 30_000, "milliseconds");

  /** Says that reading stopped at a limit. */
  public static final class Exceeded extends IOException {
    private static final long serialVersionUID = 1L;

    private Exceeded(String message) {
      super(message);
    }

    /** Returns the supertype, so that verifying the caller does not load this class. */
    public static IOException of(String message) {
      return new Exceeded(message);
    }
  }

  private final String property;
  private final int standard;
  private final String unit;

  Limit(String name, int standard, String unit) {
    this.property = "beanpole.limit." + name;
    this.standard = standard;
    this.unit = unit;
  }

  private static int ofHeap(int bytesEach) {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / bytesEach);
  }

  /** Returns the bound now in force. */
  public int get() {
    String text = System.getProperty(property);
    if (text == null && this == EXPRESSION_LENGTH)
      text = Switches.get("spring.context.expression.maxLength");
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
