package dev.beanpole.convert.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed path such as {@code rooms[0].keys['back door']}. */
public record PropertyPath(String text, List<Step> steps) {
  /** A property's name, or an index or key in brackets. {@code end} is its end in the text. */
  public record Step(String name, boolean keyed, int end) {}

  public static boolean isSimple(String path) {
    return path.indexOf('.') < 0 && path.indexOf('[') < 0;
  }

  /** Returns null if the path is malformed. */
  public static @Nullable PropertyPath parse(String text) {
    List<Step> steps = new ArrayList<>();
    int at = 0;
    while (true) {
      int end = at;
      while (end < text.length() && ".[]".indexOf(text.charAt(end)) < 0) end++;
      if (end == at) return null;
      steps.add(new Step(text.substring(at, end), false, end));
      while (text.startsWith("[", end)) {
        int close = closingBracket(text, end);
        if (close < 0) return null;
        steps.add(new Step(unquote(text.substring(end + 1, close)), true, close + 1));
        end = close + 1;
      }
      if (end == text.length()) return new PropertyPath(text, steps);
      if (text.charAt(end) != '.') return null;
      at = end + 1;
    }
  }

  private static int closingBracket(String text, int open) {
    if (text.startsWith("'", open + 1) || text.startsWith("\"", open + 1)) {
      int quote = text.indexOf(text.charAt(open + 1) + "]", open + 2);
      if (quote >= 0) return quote + 1;
    }
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      if (text.charAt(i) == '[') depth++;
      if (text.charAt(i) == ']' && --depth == 0) return i;
    }
    return -1;
  }

  private static String unquote(String key) {
    boolean quoted =
        key.length() > 1
            && (key.charAt(0) == '\'' || key.charAt(0) == '"')
            && key.charAt(key.length() - 1) == key.charAt(0);
    return quoted ? key.substring(1, key.length() - 1) : key;
  }

  /** Returns the path up to and including a step. */
  public String upTo(int step) {
    return text.substring(0, steps.get(step).end);
  }

  /** Tells whether another path is this one, or this one with further indexes and keys. */
  boolean covers(PropertyPath other) {
    int matched = 0;
    for (Step step : other.steps) {
      Step next = matched < steps.size() ? steps.get(matched) : null;
      if (next != null && next.keyed == step.keyed && next.name.equals(step.name)) matched++;
      else if (!step.keyed) return false;
    }
    return matched == steps.size();
  }
}
