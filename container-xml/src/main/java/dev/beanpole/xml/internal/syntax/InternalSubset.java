package dev.beanpole.xml.internal.syntax;

import dev.beanpole.internal.Limit;

/**
 * Bounds what entities may add to the declarations of a {@code DOCTYPE}. The parser expands them in
 * attribute defaults and other entities with no limit on the size, but it does count them.
 */
final class InternalSubset {
  /**
   * Defaults are kept once, so they may be this many times what entities may add to the content.
   */
  private static final int ALLOWANCE = 8;

  private InternalSubset() {}

  /** Returns how many uses of entities in the declarations are surely harmless. */
  static int safeUses(String text, int doctype) {
    int longest = 1;
    boolean declaresParameter = false;
    boolean compounds = false;
    boolean inSubset = false;
    for (int at = doctype; at >= 0 && at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == (inSubset ? ']' : '>')) break;
      inSubset |= c == '[';
      declaresParameter = c == '%' || (declaresParameter && c != '>');
      int end =
          c == '"' || c == '\''
              ? text.indexOf(c, at + 1)
              : text.startsWith("<!--", at)
                  ? text.indexOf("-->", at)
                  : text.startsWith("<?", at) ? text.indexOf("?>", at) : at;
      if (end < 0) break;
      if (c != '<') longest = Math.max(longest, end - at);
      // With an escaped percent sign, one entity can declare another that is twice a third.
      if (c != '<' && declaresParameter && end > at)
        compounds |= text.substring(at, end).contains("&#");
      at = end;
    }
    long times = Math.max(1, (long) ALLOWANCE * Limit.ENTITY_SIZE.get() / longest);
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            compounds ? 2L * (Long.SIZE - Long.numberOfLeadingZeros(times)) : times);
  }
}
