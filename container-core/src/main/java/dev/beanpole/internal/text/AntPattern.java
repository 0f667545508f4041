package dev.beanpole.internal.text;

import java.text.Normalizer;

/** A relative path with the wildcards {@code ?}, {@code *} and {@code **}. */
public final class AntPattern {
  private final String[] segments;

  public AntPattern(String pattern) {
    this.segments = composed(pattern).split("/+");
  }

  /** Some systems and tools store a letter and its accent apart, and people type them as one. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    return text;
  }

  public boolean matches(String path) {
    return advance(path)[segments.length];
  }

  /** Tells whether something inside the folder could match. */
  public boolean reachesInto(String folder) {
    boolean[] reached = advance(folder);
    for (int i = 0; i < segments.length; i++) {
      if (reached[i]) return true;
    }
    return false;
  }

  /** Returns, for each number of pattern segments, whether the path can use up that many. */
  private boolean[] advance(String path) {
    boolean[] reached = new boolean[segments.length + 1];
    reached[0] = true;
    skipDoubleStars(reached);
    for (String name : composed(path).split("/", -1)) {
      boolean[] next = new boolean[reached.length];
      for (int i = 0; i < segments.length; i++) {
        if (!reached[i]) continue;
        if (segments[i].equals("**")) next[i] = true;
        else if (Strings.matchesWildcards(segments[i], name)) next[i + 1] = true;
      }
      skipDoubleStars(next);
      reached = next;
    }
    return reached;
  }

  private void skipDoubleStars(boolean[] reached) {
    for (int i = 0; i < segments.length; i++) {
      if (reached[i] && segments[i].equals("**")) reached[i + 1] = true;
    }
  }
}
