package dev.beanpole.env.internal;

import dev.beanpole.internal.Switches;
import org.jspecify.annotations.Nullable;

/** How placeholders are written. The standard prefix and suffix also admit {@code $<key>}. */
public record Syntax(
    String prefix, String suffix, @Nullable String separator, @Nullable Character escape) {
  public static final Syntax STANDARD = new Syntax("${", "}", ":", '\\');

  private static final String ESCAPE = "spring.placeholder.escapeCharacter.default";

  public Syntax {
    if (prefix.isEmpty() || suffix.isEmpty())
      throw new IllegalArgumentException("a placeholder's prefix and suffix must not be empty");
  }

  /** Returns the standard syntax, with the escape that Spring's switch chooses. */
  public static Syntax configured() {
    String escape = Switches.get(ESCAPE);
    if (escape == null) return STANDARD;
    if (escape.length() > 1)
      throw new IllegalArgumentException(ESCAPE + " must be one character, or empty");
    return new Syntax(
        STANDARD.prefix,
        STANDARD.suffix,
        STANDARD.separator,
        escape.isEmpty() ? null : escape.charAt(0));
  }

  public boolean sameDelimiters(Syntax other) {
    return prefix.equals(other.prefix) && suffix.equals(other.suffix);
  }

  private boolean isStandard() {
    return this == STANDARD || (prefix.equals("${") && suffix.equals("}"));
  }

  /** Returns the position of the next prefix, or -1. */
  public int next(String text, int from) {
    if (!isStandard()) return text.indexOf(prefix, from);
    int at = text.indexOf('$', from);
    while (at >= 0 && !text.startsWith("{", at + 1) && !text.startsWith("<", at + 1))
      at = text.indexOf('$', at + 1);
    return at;
  }

  /** Returns the position of the suffix that closes the placeholder at {@code start}, or -1. */
  int close(String text, int start) {
    boolean angle = isStandard() && text.charAt(start + 1) == '<';
    String end = angle ? ">" : suffix;
    String open = angle ? "<" : bracket();
    int depth = 0;
    for (int i = start + prefix.length(); i < text.length(); ) {
      if (text.startsWith(end, i)) {
        if (depth-- == 0) return i;
        i += end.length();
      } else if (text.startsWith(open, i)) {
        depth++;
        i += open.length();
      } else {
        i++;
      }
    }
    return -1;
  }

  /** Plain brackets nest too, so a default may hold a pair of them. */
  private String bracket() {
    int kind = suffix.length() == 1 ? "}])".indexOf(suffix) : -1;
    return kind >= 0 && prefix.endsWith("{[(".substring(kind, kind + 1))
        ? "{[(".substring(kind, kind + 1)
        : prefix;
  }

  boolean isEscaped(String text, int at) {
    return escape != null && at > 0 && text.charAt(at - 1) == escape;
  }
}
