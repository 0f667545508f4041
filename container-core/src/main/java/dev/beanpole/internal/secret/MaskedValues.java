package dev.beanpole.internal.secret;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Some values to be masked wherever they stand. A search costs the text's length, however many they
 * are.
 */
public final class MaskedValues {
  private static final int PREFIX = 4;

  private final Set<String> values = new HashSet<>();
  private final Map<String, NavigableSet<Integer>> lengthsByPrefix = new HashMap<>();

  public void add(String value) {
    // A message may quote a text of several lines a line at a time.
    for (String piece : value.indexOf('\n') < 0 ? List.of(value) : value.lines().toList()) {
      String plain = piece.strip();
      if (!plain.isEmpty() && values.add(plain))
        lengthsByPrefix
            .computeIfAbsent(
                plain.substring(0, Math.min(PREFIX, plain.length())), prefix -> new TreeSet<>())
            .add(plain.length());
    }
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public boolean contains(String value) {
    return values.contains(value.strip());
  }

  /** Returns the text with the values masked, or the same instance if it has none. */
  public String mask(String text) {
    char[] chars = null;
    for (int at = 0; at < text.length() && !values.isEmpty(); at++) {
      int length = longestAt(text, at);
      if (length == 0) continue;
      if (chars == null) chars = text.toCharArray();
      Secrets.blank(at, at + length, chars);
    }
    return chars == null ? text : Secrets.collapse(new String(chars));
  }

  private int longestAt(String text, int at) {
    for (int size = Math.min(PREFIX, text.length() - at); size > 0; size--) {
      NavigableSet<Integer> lengths = lengthsByPrefix.get(text.substring(at, at + size));
      for (int length :
          lengths == null
              ? Set.<Integer>of()
              : lengths.headSet(text.length() - at, true).descendingSet()) {
        String found = text.substring(at, at + length);
        if (values.contains(found)
            && (isDistinctive(found)
                || (!continues(text, at - 1, -1) && !continues(text, at + length, 1))))
          return length;
      }
    }
    return 0;
  }

  /** A short value, or a plain word such as "postgres", is masked only where it stands alone. */
  private static boolean isDistinctive(String value) {
    return value.length() >= 12
        || (value.length() >= 6 && !value.chars().allMatch(Character::isLowerCase));
  }

  private static boolean continues(String text, int at, int direction) {
    int next = at >= 0 && at < text.length() && text.charAt(at) == '.' ? at + direction : at;
    return next >= 0
        && next < text.length()
        && (next == at
            ? Character.isLetterOrDigit(text.charAt(next))
            : Character.isLetter(text.charAt(next)));
  }
}
