package dev.beanpole.convert.internal;

import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Types;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Strings;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value that does not convert. It never quotes the value: whoever reports it may, or not. */
public final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object value;
  private final transient Type target;
  private final String reason;
  private final boolean usersCause;
  private final boolean secret;

  private Mismatch(
      @Nullable Object value,
      Type target,
      String reason,
      @Nullable Throwable cause,
      boolean usersCause,
      boolean secret) {
    super(reason, cause, false, false);
    this.value = value;
    this.target = target;
    this.reason = reason;
    this.usersCause = usersCause;
    this.secret = secret;
  }

  public Mismatch(@Nullable Object value, Type target, String reason) {
    this(value, target, reason, null, false, false);
  }

  /** The JDK refused the value. Its exception usually quotes it. */
  static Mismatch refused(Object value, Type target, String reason, Throwable cause) {
    return new Mismatch(value, target, reason, cause, false, false);
  }

  /** The user's converter, editor or constructor threw. */
  public static Mismatch thrownBy(
      String who, @Nullable Object value, Type target, Throwable cause) {
    if (cause instanceof Mismatch nested) return nested;
    return new Mismatch(
        value, target, who + " threw " + cause.getClass().getName(), cause, true, false);
  }

  /** Blames the whole text that the value was cut from, since only that has a known origin. */
  Mismatch within(String text, Type whole) {
    return new Mismatch(text, whole, reason, getCause(), usersCause, secret);
  }

  /** Notes the key of the map entry whose value this is about. */
  public Mismatch under(@Nullable Object key) {
    return key instanceof String name && Secrets.isSecretName(name)
        ? new Mismatch(value, target, reason, getCause(), usersCause, true)
        : this;
  }

  public @Nullable Object value() {
    return value;
  }

  /** Tells whether the value stood under a key that is named like a secret. */
  public boolean isSecret() {
    return secret;
  }

  /** Tells whether the cause comes from the user's own code. */
  public boolean isUsersCause() {
    return usersCause;
  }

  /** Returns the cause to attach. With a hidden value, only the user's own exception is kept. */
  public @Nullable Throwable cause(boolean hidden) {
    return hidden && !usersCause ? null : getCause();
  }

  /** Says what is wrong, given how the value may be shown. */
  public String describe(String shown) {
    return "cannot convert "
        + shown
        + " to "
        + Types.name(target)
        + (reason.isEmpty() ? "" : ": " + reason);
  }

  /** Shows a value that has no other origin. Only text and numbers are quoted. */
  public static String show(@Nullable Object value, boolean hidden) {
    if (value == null) return "null";
    if (value instanceof String || value instanceof Number)
      return hidden
          ? "the value"
          : "'" + Strings.abbreviate(Secrets.maskText(value.toString())) + "'";
    if (value instanceof Standin standin) return "a " + Types.name(standin.type());
    if (Classes.isJdk(value.getClass())) {
      if (value instanceof Map) return "a map";
      if (value instanceof Collection) return value instanceof Set ? "a set" : "a list";
    }
    return "a " + Types.name(Classes.userClass(value.getClass()));
  }

  public TypeMismatchException toException(
      @Nullable String property, String shown, @Nullable Throwable cause) {
    return new TypeMismatchException(
        (property == null ? "" : "property '" + property + "': ") + describe(shown),
        property,
        Types.raw(target),
        cause);
  }

  /** Makes the public exception for a value that the program passed in itself. */
  public TypeMismatchException toException(@Nullable String property) {
    boolean hidden =
        secret
            || Secrets.isSecretName(property)
            || (value instanceof String text && !Secrets.maskText(text).equals(text));
    return toException(property, show(value, hidden), cause(hidden));
  }
}
