package dev.beanpole.env.internal;

import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The origins of one container's resolved texts. They are keyed by the identity of the string, so
 * an origin follows its text through every copy and merge of a definition.
 */
public final class Origins {
  private static final int MOST_DERIVED = 1024;

  // All guarded by this object.
  private final Map<String, Properties> loaded = new HashMap<>(0);
  private final List<Properties> searched = new ArrayList<>(0);
  private final Set<String> absent = new TreeSet<>();
  private @Nullable Set<String> externalTexts;
  private int revision;
  private final Deque<String> derived = new ArrayDeque<>(0);
  private final IdentityHashMap<String, Origin> byText = new IdentityHashMap<>();

  /** Records an origin, and returns the instance of the text that carries it. */
  public synchronized String record(String text, Origin origin) {
    return mark(new String(text.toCharArray()), origin);
  }

  /** Records the origin of an instance that stands for nothing else. */
  public synchronized String mark(String own, Origin origin) {
    byText.put(own, origin);
    if (externalTexts != null && !origin.parts().isEmpty()) externalTexts.add(own);
    revision++;
    return own;
  }

  /**
   * Returns the earlier text if a new one only repeats it, and then forgets the new one. A
   * prototype's placeholders are resolved without end.
   */
  public synchronized String unlessRepeated(String text, @Nullable String earlier) {
    if (earlier == null
        || earlier == text
        || !earlier.equals(text)
        || !Objects.equals(byText.get(text), byText.get(earlier))) return text;
    byText.remove(text);
    return earlier;
  }

  /**
   * Returns the result of an expression, marked as external if the expression has read the outside.
   * Only the latest few are remembered, as a prototype's expressions run without end.
   */
  public synchronized String derive(String result, String expression, boolean readOutside) {
    Origin source = byText.get(expression);
    boolean external = source != null && !source.parts().isEmpty();
    if (!external && !readOutside) return result;
    Origin.Part first =
        source != null && external
            ? source.parts().get(source.parts().size() - 1)
            : new Origin.Part("the expression", "properties or the environment", 0, 0);
    boolean secret = Secrets.isSecretName(source != null ? source.written() : expression);
    if (derived.size() == MOST_DERIVED) {
      if (externalTexts != null) externalTexts.remove(derived.element());
      byText.remove(derived.remove());
    }
    String own =
        record(
            result,
            new Origin(
                source != null ? source.written() : expression,
                List.of(new Origin.Part(first.key(), first.source(), 0, result.length(), secret)),
                List.of()));
    derived.add(own);
    return own;
  }

  /** Notes properties that are a bean. All their values count as having come from outside. */
  public synchronized void addLoaded(String bean, Properties properties) {
    if (loaded.put(bean, properties) == null) revision++;
  }

  /** Notes a configurer's properties, whose secrets are such even if no placeholder names them. */
  public synchronized void addSearched(Properties properties) {
    searched.add(properties);
    revision++;
  }

  /** Notes optional properties files that were not found, since a missing key may be in one. */
  public synchronized void addAbsent(Collection<String> files) {
    absent.addAll(files);
  }

  public synchronized List<String> absentFiles() {
    return List.copyOf(absent);
  }

  /** Tells whether a value is, or is a copy of, something that came from outside. */
  public synchronized boolean isFromOutside(@Nullable Object value) {
    if (value instanceof Properties)
      return loaded.values().stream().anyMatch(properties -> properties == value);
    if (!(value instanceof CharSequence || value instanceof Number)) return false;
    if (externalTexts == null) {
      externalTexts = new HashSet<>();
      for (Map.Entry<String, Origin> entry : byText.entrySet()) {
        if (!entry.getValue().parts().isEmpty()) externalTexts.add(entry.getKey());
      }
    }
    return externalTexts.contains(value.toString());
  }

  /** Rises whenever there is more to hide. */
  public synchronized int revision() {
    return revision;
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

  /** Hands over every piece of text that came from outside, with whether it is a secret. */
  public synchronized void forEachExternal(BiConsumer<String, Boolean> action) {
    byText.forEach(
        (text, origin) ->
            origin
                .parts()
                .forEach(
                    part ->
                        action.accept(text.substring(part.start(), part.end()), part.secret())));
    for (Properties properties : loaded.values())
      properties.forEach(
          (key, value) ->
              action.accept(String.valueOf(value), Secrets.isSecretName(String.valueOf(key))));
    for (Properties properties : searched) {
      properties.forEach(
          (key, value) -> {
            if (Secrets.isSecretName(String.valueOf(key)))
              action.accept(String.valueOf(value), true);
            else
              Secrets.embeddedIn(String.valueOf(value))
                  .forEach(password -> action.accept(password, true));
          });
    }
  }
}
