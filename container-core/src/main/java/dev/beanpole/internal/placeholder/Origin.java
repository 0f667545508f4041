package dev.beanpole.internal.placeholder;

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
  /** The characters from {@code start} to {@code end} are the value of a key. */
  public record Part(String key, String source, int start, int end) {
    public Part at(int newStart, int newEnd) {
      return new Part(key, source, newStart, newEnd);
    }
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
    for (Part part : parts) keys.add("'" + part.key + "' (from " + part.source + ")");
    return (keys.size() == 1 && written.length() == parts.get(0).key.length() + 3
            ? "the value of "
            : "the text made with ")
        + String.join(" and ", keys);
  }
}
