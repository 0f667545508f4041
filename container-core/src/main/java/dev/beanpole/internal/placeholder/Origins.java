package dev.beanpole.internal.placeholder;

import dev.beanpole.internal.support.Strings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The origins of one container's resolved texts. They are keyed by the identity of the string, so
 * an origin follows its text through every copy and merge of a definition.
 */
public final class Origins {
  private static final int MOST_DERIVED = 1024;

  // Both guarded by this object.
  private final Deque<String> derived = new ArrayDeque<>(0);
  private final IdentityHashMap<String, Origin> byText = new IdentityHashMap<>();

  /** Records an origin, and returns the instance of the text that carries it. */
  public synchronized String record(String text, Origin origin) {
    String own = new String(text.toCharArray());
    byText.put(own, origin);
    return own;
  }

  /**
   * Returns the result of an expression, marked as external if the expression reads the outside.
   * Only the latest few are remembered, as a prototype's expressions run without end.
   */
  public synchronized String derive(String result, String expression) {
    Origin source = byText.get(expression);
    boolean external = source != null && !source.parts().isEmpty();
    if (!external && !expression.contains("systemProperties") && !expression.contains("nvironment"))
      return result;
    Origin.Part first =
        source != null && external
            ? source.parts().get(0)
            : new Origin.Part("the expression", "the environment", 0, 0);
    if (derived.size() == MOST_DERIVED) byText.remove(derived.remove());
    String own =
        record(
            result,
            new Origin(
                source != null ? source.written() : expression,
                List.of(first.at(0, result.length())),
                List.of()));
    derived.add(own);
    return own;
  }

  public synchronized @Nullable Origin of(@Nullable Object value) {
    return value instanceof String text ? byText.get(text) : null;
  }

  public synchronized boolean isEmpty() {
    return byText.isEmpty();
  }

  public boolean isExternal(@Nullable Object value) {
    Origin origin = of(value);
    return origin != null && !origin.parts().isEmpty();
  }

  /** Quotes a name or a value for a message, unless it came from outside. */
  public String show(String text) {
    Origin origin = of(text);
    return origin != null && !origin.parts().isEmpty()
        ? origin.describe()
        : "'" + Strings.abbreviate(text) + "'";
  }

  /** Returns every piece of text that came from outside. */
  public synchronized Set<String> externalValues() {
    Set<String> values = new HashSet<>();
    for (Map.Entry<String, Origin> entry : byText.entrySet()) {
      for (Origin.Part part : entry.getValue().parts())
        values.add(entry.getKey().substring(part.start(), part.end()).strip());
    }
    return values;
  }
}
