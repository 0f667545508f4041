package dev.beanpole.context;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link MessageSourceResolvable} that holds its three parts. */
public class DefaultMessageSourceResolvable implements MessageSourceResolvable, Serializable {
  private static final long serialVersionUID = 1L;

  private final String @Nullable [] codes;

  @SuppressWarnings("serial")
  private final @Nullable Object @Nullable [] arguments;

  private final @Nullable String defaultMessage;

  public DefaultMessageSourceResolvable(String code) {
    this(new String[] {code}, null, null);
  }

  public DefaultMessageSourceResolvable(String[] codes) {
    this(codes, null, null);
  }

  public DefaultMessageSourceResolvable(String[] codes, String defaultMessage) {
    this(codes, null, defaultMessage);
  }

  public DefaultMessageSourceResolvable(String[] codes, @Nullable Object[] arguments) {
    this(codes, arguments, null);
  }

  public DefaultMessageSourceResolvable(
      String @Nullable [] codes,
      @Nullable Object @Nullable [] arguments,
      @Nullable String defaultMessage) {
    this.codes = codes;
    this.arguments = arguments;
    this.defaultMessage = defaultMessage;
  }

  public DefaultMessageSourceResolvable(MessageSourceResolvable original) {
    this(original.getCodes(), original.getArguments(), original.getDefaultMessage());
  }

  /** Returns the last code, which is the most general one. */
  public @Nullable String getCode() {
    return codes == null || codes.length == 0 ? null : codes[codes.length - 1];
  }

  @Override
  public String @Nullable [] getCodes() {
    return codes;
  }

  @Override
  public @Nullable Object @Nullable [] getArguments() {
    return arguments;
  }

  @Override
  public @Nullable String getDefaultMessage() {
    return defaultMessage;
  }

  /** Tells whether the default message is a pattern for the arguments, and not finished text. */
  public boolean shouldRenderDefaultMessage() {
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MessageSourceResolvable that
        && Arrays.equals(getCodes(), that.getCodes())
        && Arrays.deepEquals(getArguments(), that.getArguments())
        && Objects.equals(getDefaultMessage(), that.getDefaultMessage());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {getCodes(), getArguments(), getDefaultMessage()});
  }

  @Override
  public String toString() {
    return "message "
        + Arrays.toString(codes)
        + " with "
        + Arrays.toString(arguments)
        + ", or else "
        + defaultMessage;
  }
}
