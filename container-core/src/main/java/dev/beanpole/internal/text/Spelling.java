package dev.beanpole.internal.text;

import java.util.List;
import java.util.Locale;

/** Finds the name that the user probably meant. */
public final class Spelling {
  private static final int LONGEST = 300;

  private Spelling() {}

  /** Returns a "did you mean" note for the nearest of the known names, or no note. */
  public static List<String> suggest(String written, Iterable<String> known) {
    if (written.length() > LONGEST) return List.of();
    String wanted = written.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
    for (String name : known) {
      if (name.equals(written) || Math.abs(name.length() - wanted.length()) > bestDistance)
        continue;
      int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
      if (distance >= wanted.length()) continue;
      if (distance < bestDistance
          || (distance == bestDistance && best != null && name.compareTo(best) < 0)) {
        best = name;
        bestDistance = distance;
      }
    }
    return best == null ? List.of() : List.of("did you mean '" + best + "'?");
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) row[j] = j;
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
