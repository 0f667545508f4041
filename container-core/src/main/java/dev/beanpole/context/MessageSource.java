package dev.beanpole.context;

import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds messages by code and locale, and fills them in as {@link MessageFormat} does. */
public interface MessageSource {
  /** Returns the message, or else the default. A null locale is the system's. */
  @Nullable String getMessage(
      @Nullable String code,
      @Nullable Object @Nullable [] arguments,
      @Nullable String defaultMessage,
      @Nullable Locale locale);

  /** Returns the message, or throws {@link NoSuchMessageException}. */
  String getMessage(String code, @Nullable Object @Nullable [] arguments, @Nullable Locale locale);

  /** Returns the message of the first code that has one, or else the default. */
  default String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    return ChainedMessages.resolve(
        resolvable,
        locale,
        code -> getMessage(code, resolvable.getArguments(), null, locale),
        this);
  }
}
