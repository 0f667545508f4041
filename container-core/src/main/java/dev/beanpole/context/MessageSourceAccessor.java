package dev.beanpole.context;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Short ways to ask a message source, in a locale that is stated once or is the system's. */
public class MessageSourceAccessor {
  private final MessageSource source;
  private final @Nullable Locale locale;

  public MessageSourceAccessor(MessageSource messageSource) {
    this.source = messageSource;
    this.locale = null;
  }

  public MessageSourceAccessor(MessageSource messageSource, Locale defaultLocale) {
    this.source = messageSource;
    this.locale = defaultLocale;
  }

  protected Locale getDefaultLocale() {
    return locale != null ? locale : Locale.getDefault();
  }

  public String getMessage(String code, String defaultMessage) {
    return getMessage(code, null, defaultMessage, getDefaultLocale());
  }

  public String getMessage(String code, String defaultMessage, Locale locale) {
    return getMessage(code, null, defaultMessage, locale);
  }

  public String getMessage(
      String code, @Nullable Object @Nullable [] arguments, String defaultMessage) {
    return getMessage(code, arguments, defaultMessage, getDefaultLocale());
  }

  public String getMessage(
      String code, @Nullable Object @Nullable [] arguments, String defaultMessage, Locale locale) {
    return Objects.requireNonNullElse(
        source.getMessage(code, arguments, defaultMessage, locale), "");
  }

  public String getMessage(String code) {
    return source.getMessage(code, null, getDefaultLocale());
  }

  public String getMessage(String code, Locale locale) {
    return source.getMessage(code, null, locale);
  }

  public String getMessage(String code, @Nullable Object @Nullable [] arguments) {
    return source.getMessage(code, arguments, getDefaultLocale());
  }

  public String getMessage(String code, @Nullable Object @Nullable [] arguments, Locale locale) {
    return source.getMessage(code, arguments, locale);
  }

  public String getMessage(MessageSourceResolvable resolvable) {
    return source.getMessage(resolvable, getDefaultLocale());
  }

  public String getMessage(MessageSourceResolvable resolvable, Locale locale) {
    return source.getMessage(resolvable, locale);
  }
}
