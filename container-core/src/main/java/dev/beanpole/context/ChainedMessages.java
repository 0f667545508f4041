package dev.beanpole.context;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A message source that turns to a parent. By itself it has only the common messages. */
class ChainedMessages implements MessageSource {
  private volatile @Nullable MessageSource parent;
  private volatile Properties common = new Properties();
  private volatile boolean useCodeAsDefault;
  private volatile boolean alwaysFormat;

  ChainedMessages() {}

  public void setParentMessageSource(@Nullable MessageSource parent) {
    this.parent = parent;
  }

  public @Nullable MessageSource getParentMessageSource() {
    return parent;
  }

  /** Sets messages that hold in every locale, unless a file has the code. */
  public void setCommonMessages(Properties messages) {
    this.common = messages;
  }

  public void setUseCodeAsDefaultMessage(boolean useCode) {
    this.useCodeAsDefault = useCode;
  }

  /** Treats a message as a pattern even without arguments, so that its quotes must be doubled. */
  public void setAlwaysUseMessageFormat(boolean always) {
    this.alwaysFormat = always;
  }

  /** Returns the unformatted message, or null. */
  @Nullable String find(String code, Locale locale) {
    return null;
  }

  private @Nullable String resolve(
      String code, @Nullable Object @Nullable [] arguments, Locale locale) {
    String pattern = find(code, locale);
    if (pattern == null) pattern = common.getProperty(code);
    if (pattern != null) return format(pattern, arguments, locale);
    MessageSource above = parent;
    if (above instanceof ChainedMessages own) return own.resolve(code, arguments, locale);
    return above == null ? null : above.getMessage(code, arguments, null, locale);
  }

  private String format(String pattern, @Nullable Object @Nullable [] arguments, Locale locale) {
    if (!alwaysFormat && (arguments == null || arguments.length == 0)) return pattern;
    @Nullable Object[] values =
        arguments == null
            ? new Object[0]
            : Arrays.copyOf(arguments, arguments.length, Object[].class);
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof MessageSourceResolvable nested)
        values[i] = getMessage(nested, locale);
    }
    return new MessageFormat(pattern, locale).format(values);
  }

  @Override
  public @Nullable String getMessage(
      @Nullable String code,
      @Nullable Object @Nullable [] arguments,
      @Nullable String defaultMessage,
      @Nullable Locale locale) {
    Locale chosen = locale != null ? locale : Locale.getDefault();
    String message = code == null ? null : resolve(code, arguments, chosen);
    if (message != null) return message;
    if (defaultMessage != null) return format(defaultMessage, arguments, chosen);
    return usesCode() ? code : null;
  }

  private boolean usesCode() {
    // A context without a source of its own behaves as its parent's does.
    return useCodeAsDefault
        || (getClass() == ChainedMessages.class
            && parent instanceof ChainedMessages own
            && own.usesCode());
  }

  @Override
  public String getMessage(
      String code, @Nullable Object @Nullable [] arguments, @Nullable Locale locale) {
    String message = getMessage(code, arguments, null, locale);
    if (message == null)
      throw new NoSuchMessageException(code, locale != null ? locale : Locale.getDefault());
    return message;
  }

  @Override
  public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    Locale chosen = locale != null ? locale : Locale.getDefault();
    return resolve(
        resolvable, chosen, code -> resolve(code, resolvable.getArguments(), chosen), this);
  }

  /**
   * Tries the codes with a function that gives null for an unknown one, and then has a source fall
   * back.
   */
  static String resolve(
      MessageSourceResolvable resolvable,
      @Nullable Locale locale,
      Function<String, @Nullable String> byCode,
      MessageSource source) {
    String[] codes = Objects.requireNonNullElse(resolvable.getCodes(), new String[0]);
    for (String code : codes) {
      String message = byCode.apply(code);
      if (message != null) return message;
    }
    String fallback = resolvable.getDefaultMessage();
    boolean finished =
        resolvable instanceof DefaultMessageSourceResolvable own
            && !own.shouldRenderDefaultMessage();
    if (fallback == null || !(finished || List.of(codes).contains(fallback)))
      fallback =
          source.getMessage(
              codes.length == 0 ? "" : codes[0], resolvable.getArguments(), fallback, locale);
    if (fallback != null && (codes.length > 0 || resolvable.getDefaultMessage() != null))
      return fallback;
    throw new NoSuchMessageException(
        codes.length == 0 ? "" : codes[codes.length - 1],
        locale != null ? locale : Locale.getDefault());
  }
}
