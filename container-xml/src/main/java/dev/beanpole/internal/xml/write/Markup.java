package dev.beanpole.internal.xml.write;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Writes indented XML, escaping so that every text reads back as it was. */
final class Markup {
  private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;
  private boolean hasText;

  Markup start(String name) {
    if (inTag) out.append('>');
    newLine().append('<').append(name);
    open.push(name);
    inTag = true;
    return this;
  }

  /** Adds an attribute, unless the value is null. */
  Markup attribute(String name, @Nullable Object value) {
    if (value != null)
      out.append(' ').append(name).append("=\"").append(escape(value.toString(), true)).append('"');
    return this;
  }

  Markup text(String text) {
    out.append('>').append(escape(text, false));
    inTag = false;
    hasText = true;
    return this;
  }

  void end() {
    String name = open.pop();
    if (inTag) out.append("/>");
    else (hasText ? out : newLine()).append("</").append(name).append('>');
    inTag = false;
    hasText = false;
  }

  private StringBuilder newLine() {
    return out.append('\n').append("  ".repeat(open.size()));
  }

  private static String escape(String text, boolean attribute) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c == '&') escaped.append("&amp;");
              else if (c == '<') escaped.append("&lt;");
              else if (c == '>') escaped.append("&gt;");
              else if (c == '"' && attribute) escaped.append("&quot;");
              else if (c == '\r' || (attribute && (c == '\n' || c == '\t')))
                escaped.append("&#").append(c).append(';');
              else if ((c < ' ' && c != '\n' && c != '\t')
                  || (c >= 0xD800 && c <= 0xDFFF)
                  || c == 0xFFFE
                  || c == 0xFFFF)
                throw new IllegalArgumentException(
                    String.format("XML cannot hold the character U+%04X", c));
              else escaped.appendCodePoint(c);
            });
    return escaped.toString();
  }

  @Override
  public String toString() {
    return out + "\n";
  }
}
