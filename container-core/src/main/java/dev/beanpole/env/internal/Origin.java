package dev.beanpole.env.internal;

import dev.beanpole.internal.secret.Secrets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How a text came to be.
 *
 * @param written the text as the bean file has it
 * @param parts the pieces that came from properties or the environment
 * @param resolvers the configurers that have been over it
 */
public record Origin(String written, List<Part> parts, List<Object> resolvers) {
  /**
   * The characters from {@code start} to {@code end} are the value of a key.
   *
   * @param secret whether the key is named like one, as it is written or as it was resolved
   */
  public record Part(String key, String source, int start, int end, boolean secret) {
    public Part(String key, String source, int start, int end) {
      this(key, source, start, end, Secrets.isSecretName(key));
    }

    public Part at(int newStart, int newEnd) {
      return new Part(key, source, newStart, newEnd, secret);
    }
  }

  /** Returns the origin of a text that is the whole value of one key. */
  public static Origin ofKey(String key, String source, String value) {
    return new Origin(
        "${" + key + "}", List.of(new Part(key, source, 0, value.length())), List.of());
  }

  /** Tells whether the character at a position came from outside. */
  public boolean isExternal(int position) {
    for (Part part : parts) {
      if (part.start <= position && position < part.end) return true;
    }
    return false;
  }

  /** Names the keys and their sources, in place of the value. */
  public String describe() {
    Set<String> keys = new LinkedHashSet<>();
    // A secret inside another key's value has a part of its own, just before that key's.
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (parts.subList(i + 1, parts.size()).stream()
          .noneMatch(outer -> outer.start <= part.start && part.end <= outer.end && part.secret))
        keys.add("'" + part.key + "' (from " + part.source + ")");
    }
    return (keys.size() == 1 && written.length() == parts.get(parts.size() - 1).key.length() + 3
            ? "the value of "
            : "the text made with ")
        + String.join(" and ", keys);
  }
}
