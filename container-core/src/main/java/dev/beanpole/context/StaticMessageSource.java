package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Messages that are added in code, each for exactly one locale. */
public class StaticMessageSource extends ChainedMessages {
  private record Key(String code, Locale locale) {}

  private final Map<Key, String> messages = new ConcurrentHashMap<>();

  public StaticMessageSource() {}

  public void addMessage(String code, Locale locale, String message) {
    messages.put(new Key(requireNonNull(code), requireNonNull(locale)), message);
  }

  /** Adds messages by their codes. */
  public void addMessages(Map<String, String> byCode, Locale locale) {
    byCode.forEach((code, message) -> addMessage(code, locale, message));
  }

  @Override
  final @Nullable String find(String code, Locale locale) {
    return messages.get(new Key(code, locale));
  }
}
