package dev.beanpole.spring.internal.view;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.AbstractMessageSource;

/** Each side's message sources as the other's. */
final class Messages {
  private Messages() {}

  record FromSpring(MessageSource springs) implements dev.beanpole.context.MessageSource {
    @Override
    public @Nullable String getMessage(
        @Nullable String code,
        @Nullable Object @Nullable [] arguments,
        @Nullable String fallback,
        @Nullable Locale locale) {
      return code == null ? fallback : springs.getMessage(code, arguments, fallback, locale);
    }

    @Override
    public String getMessage(
        String code, @Nullable Object @Nullable [] arguments, @Nullable Locale locale) {
      try {
        return springs.getMessage(code, arguments, locale);
      } catch (NoSuchMessageException e) {
        throw new dev.beanpole.context.NoSuchMessageException(
            code, Objects.requireNonNullElse(locale, Locale.getDefault()));
      }
    }
  }

  /**
   * Spring's base class resolves the arguments that are codes themselves, and throws Spring's
   * exception.
   */
  static final class ToSpring extends AbstractMessageSource {
    private final dev.beanpole.context.MessageSource ours;

    ToSpring(dev.beanpole.context.MessageSource ours) {
      this.ours = ours;
    }

    @Override
    protected @Nullable String getMessageInternal(
        @Nullable String code, Object @Nullable [] arguments, @Nullable Locale locale) {
      Locale wanted = Objects.requireNonNullElse(locale, Locale.getDefault());
      return code == null
          ? null
          : ours.getMessage(code, resolveArguments(arguments, wanted), null, wanted);
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
      return null;
    }
  }
}
