package dev.beanpole.context;

import java.util.Locale;

/** No message has the code. */
public class NoSuchMessageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoSuchMessageException(String code, Locale locale) {
    super("no message has the code '" + code + "' in the locale '" + locale + "'");
  }

  public NoSuchMessageException(String code) {
    this(code, Locale.getDefault());
  }
}
