package dev.beanpole.context.internal.expression;

import dev.beanpole.env.internal.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The text that expressions are read from.
 *
 * @param origin which of its characters are data from outside, if any are
 */
record ExpressionText(String text, @Nullable Origin origin) {
  boolean isData(int position) {
    return origin != null && origin.isExternal(position);
  }

  /** Returns the position after the string literal that starts here, or -1 if it does not end. */
  int skipString(int start) {
    int at = start + 1;
    while (at < text.length()) {
      // A doubled quote stands for one.
      boolean doubled = at + 1 < text.length() && isQuote(at, start) && isQuote(at + 1, start);
      if (isQuote(at, start) && !doubled) return at + 1;
      at += doubled ? 2 : 1;
    }
    return -1;
  }

  /** A quote in a placeholder's value cannot end a literal that the bean file began. */
  boolean isQuote(int position, int literalStart) {
    return text.charAt(position) == text.charAt(literalStart)
        && (!isData(position) || isData(literalStart));
  }
}
