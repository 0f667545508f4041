package dev.beanpole.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Text helpers that avoid regular expressions, which are slow to start. */
public final class Strings {
  private Strings() {}

  /** Splits at any of the delimiters, strips the parts and drops the empty ones. */
  public static List<String> tokens(String text, String delimiters) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || delimiters.indexOf(text.charAt(i)) >= 0) {
        String part = text.substring(start, i).strip();
        if (!part.isEmpty()) parts.add(part);
        start = i + 1;
      }
    }
    return parts;
  }

  /** Splits at commas and strips the parts. Empty parts are kept, but empty text has none. */
  public static List<String> commaSeparated(String text) {
    List<String> parts = new ArrayList<>();
    if (text.isEmpty()) return parts;
    int start = 0;
    for (int comma = text.indexOf(','); comma >= 0; comma = text.indexOf(',', start)) {
      parts.add(text.substring(start, comma).strip());
      start = comma + 1;
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** Like {@link String#strip}, and quick in a cold JVM for text that has nothing to strip. */
  public static String strip(String text) {
    int last = text.length() - 1;
    return last >= 0 && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(last))
        ? text
        : text.strip();
  }

  private static boolean isVisibleAscii(char c) {
    return c > ' ' && c <= '~';
  }

  public static String[] array(Collection<String> texts) {
    return texts.toArray(new String[0]);
  }

  /** Joins names as {@code 'a', 'b'}. */
  public static String quoted(Collection<String> names) {
    return "'" + String.join("', '", names) + "'";
  }

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Lowers the first letter as JavaBeans do: {@code Name} is {@code name}, {@code URL} stays. */
  public static String decapitalize(String name) {
    if (name.isEmpty()
        || (name.length() > 1
            && Character.isUpperCase(name.charAt(0))
            && Character.isUpperCase(name.charAt(1)))) return name;
    char[] letters = name.toCharArray();
    letters[0] = Character.toLowerCase(letters[0]);
    return new String(letters);
  }

  /** Matches text against a pattern in which {@code *} is any run and {@code ?} any character. */
  public static boolean matchesWildcards(String pattern, String text) {
    int p = 0;
    int t = 0;
    int star = -1;
    int retry = 0;
    while (t < text.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        star = p++;
        retry = t;
      } else if (p < pattern.length() && pattern.charAt(p) == '?') {
        p++;
        t += Character.charCount(text.codePointAt(t));
      } else if (p < pattern.length() && pattern.charAt(p) == text.charAt(t)) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star + 1;
        t = ++retry;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') p++;
    return p == pattern.length();
  }

  /** Cuts text that is too long for a message. */
  public static String abbreviate(String text) {
    return text.length() <= 200 ? text : text.substring(0, 200) + "...";
  }
}
