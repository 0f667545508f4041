package dev.beanpole.internal.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises secrets by name and blanks them out of text that is about to be shown. */
public final class Secrets {
  public static final String MASK = "***";

  /** Marks a blanked character, so that columns hold until {@link #collapse} is called. */
  private static final char BLANK = '\uFFFF';

  private static final String[] WORDS = {
    "password",
    "passwd",
    "pwd",
    "passphrase",
    "secret",
    "token",
    "credential",
    "apikey",
    "privatekey",
    "accesskey"
  };

  private Secrets() {}

  /** Tells whether a property, key or attribute is named like a secret. */
  public static boolean isSecretName(@Nullable String name) {
    if (name == null) return false;
    String plain = name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(".", "");
    for (String word : WORDS) {
      if (plain.contains(word)) return true;
    }
    return plain.equals("pass") || plain.endsWith("storepass") || plain.endsWith("keypass");
  }

  /** Masks {@code password=...} pairs and the password in {@code scheme://user:password@host}. */
  public static String maskText(String text) {
    char[] chars = text.toCharArray();
    ConnectionStrings.blank(text, 0, text.length(), chars);
    return collapse(new String(chars));
  }

  /** Returns what {@link #maskText} would mask. */
  public static List<String> embeddedIn(String text) {
    char[] chars = text.toCharArray();
    ConnectionStrings.blank(text, 0, text.length(), chars);
    List<String> found = new ArrayList<>(0);
    for (int start = 0; start < chars.length; start++) {
      int end = start;
      while (end < chars.length && chars[end] == BLANK) end++;
      String value = text.substring(start, end).strip();
      boolean enclosed = value.length() > 2 && "{\"'".indexOf(value.charAt(0)) >= 0;
      if (!value.isEmpty()) found.add(enclosed ? value.substring(1, value.length() - 1) : value);
      start = end;
    }
    return found;
  }

  /** Tells whether a text is just one of the words that name secrets. */
  public static boolean isSecretWord(String text) {
    return List.of(WORDS).contains(text.toLowerCase(Locale.ROOT));
  }

  /**
   * Blanks the secrets in a piece of XML and keeps its length. The XML may be malformed, since that
   * is when excerpts are shown, so this scans for tags and does not parse.
   */
  public static String blankXml(String xml) {
    char[] chars = xml.toCharArray();
    int secretDepth = 0;
    int at = 0;
    while (at < xml.length()) {
      int end;
      if (xml.charAt(at) != '<') {
        end = indexOf(xml, "<", at);
        blankValue(xml, at, end, secretDepth > 0, chars);
      } else if (xml.startsWith("<![CDATA[", at) || xml.startsWith("<!--", at)) {
        boolean comment = xml.charAt(at + 2) == '-';
        end = indexOf(xml, comment ? "-->" : "]]>", at);
        int from = Math.min(end, at + (comment ? 4 : 9));
        blankValue(
            xml,
            from,
            end,
            secretDepth > 0 || (comment && isSecretName(xml.substring(from, end))),
            chars);
        end = Math.min(xml.length(), end + 3);
      } else if (xml.startsWith("</", at)) {
        end = Math.min(xml.length(), indexOf(xml, ">", at) + 1);
        secretDepth = Math.max(0, secretDepth - 1);
      } else {
        end = tagEnd(xml, at);
        boolean secret = blankTag(xml, at, end, secretDepth > 0, chars);
        if (secret && !xml.startsWith("/>", end - 2) && !xml.startsWith("<!", at)) secretDepth++;
      }
      at = end;
    }
    return new String(chars);
  }

  /** Replaces each blanked run by a mask that does not tell its length. */
  public static String collapse(String blanked) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < blanked.length(); i++) {
      if (blanked.charAt(i) != BLANK) out.append(blanked.charAt(i));
      else if (i == 0 || blanked.charAt(i - 1) != BLANK) out.append(MASK);
    }
    return out.toString();
  }

  private static int tagEnd(String xml, int start) {
    char quote = 0;
    for (int i = start + 1; i < xml.length(); i++) {
      char c = xml.charAt(i);
      if (quote != 0) {
        if (c == quote) quote = 0;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '>') {
        return i + 1;
      } else if (c == '<') {
        return i;
      }
    }
    return xml.length();
  }

  /** Blanks a start tag's secret attributes, and tells whether its content is secret too. */
  private static boolean blankTag(String xml, int start, int end, boolean inSecret, char[] chars) {
    if (xml.startsWith("<!ENTITY", start)) {
      int value = Math.min(indexOf(xml, "\"", start), indexOf(xml, "'", start));
      if (value < end - 2)
        blankValue(xml, value + 1, end - 2, isSecretName(xml.substring(start, value)), chars);
      return false;
    }
    List<Attribute> attributes = attributes(xml, start, end);
    boolean secret = inSecret;
    for (Attribute attribute : attributes) {
      // A bean's name says what its content is only if the bean is a text.
      boolean labels =
          xml.startsWith("<bean", start)
              ? (attribute.name.equals("id") || attribute.name.equals("name"))
                  && xml.substring(start, end).contains("java.lang.String")
              : attribute.name.equals("name") || attribute.name.equals("key");
      secret |= labels && isSecretName(xml.substring(attribute.from, attribute.to));
    }
    for (Attribute attribute : attributes) {
      String name = attribute.name;
      boolean structural =
          name.endsWith("ref")
              || List.of("name", "key", "class", "bean", "id", "type", "index").contains(name);
      blankValue(
          xml, attribute.from, attribute.to, !structural && (secret || isSecretName(name)), chars);
    }
    return secret;
  }

  private record Attribute(String name, int from, int to) {}

  private static List<Attribute> attributes(String xml, int start, int end) {
    List<Attribute> found = new ArrayList<>();
    int equals = xml.indexOf('=', start);
    while (equals >= 0 && equals < end - 1) {
      int from = equals + 1;
      while (from < end - 1 && Character.isWhitespace(xml.charAt(from))) from++;
      char open = xml.charAt(from);
      int to;
      if (open == '"' || open == '\'' || open == '\u201C' || open == '\u201D') {
        from++;
        to = Math.min(end, indexOf(xml, open == '\u201C' ? "\u201D" : String.valueOf(open), from));
        // A quote inside the value ends it too early: take the rest of the tag as well.
        if (to + 1 < end && "/>? \t\n".indexOf(xml.charAt(to + 1)) < 0) to = end - 1;
      } else {
        to = Math.min(end - 1, indexOf(xml, " ", from));
      }
      found.add(new Attribute(wordBefore(xml, start, equals), from, Math.max(from, to)));
      equals = xml.indexOf('=', Math.max(from, to));
    }
    return found;
  }

  static void blankValue(String text, int from, int to, boolean secret, char[] chars) {
    String value = text.substring(from, to).strip();
    boolean onlyKey =
        value.startsWith("${")
            && value.indexOf('}') == value.length() - 1
            && value.indexOf(':') < 0;
    if (secret && !onlyKey && !value.isEmpty()) blank(from, to, chars);
    else if (!secret) ConnectionStrings.blank(text, from, to, chars);
  }

  static String wordBefore(String text, int from, int at) {
    int end = at;
    while (end > from && text.charAt(end - 1) == ' ') end--;
    int start = end;
    while (start > from
        && (Character.isLetterOrDigit(text.charAt(start - 1))
            || "._-".indexOf(text.charAt(start - 1)) >= 0)) start--;
    return text.substring(start, end);
  }

  public static void blank(int from, int to, char[] chars) {
    for (int i = from; i < to; i++) {
      if (chars[i] != '\n') chars[i] = BLANK;
    }
  }

  private static int indexOf(String text, String wanted, int from) {
    int at = text.indexOf(wanted, from);
    return at < 0 ? text.length() : at;
  }
}
