package dev.beanpole.convert;

import java.beans.PropertyEditorSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes booleans, by the usual words or by two of your own. Case does not matter. */
public class CustomBooleanEditor extends PropertyEditorSupport {
  public static final String VALUE_TRUE = "true";
  public static final String VALUE_FALSE = "false";
  public static final String VALUE_ON = "on";
  public static final String VALUE_OFF = "off";
  public static final String VALUE_YES = "yes";
  public static final String VALUE_NO = "no";
  public static final String VALUE_1 = "1";
  public static final String VALUE_0 = "0";

  private final List<String> forTrue;
  private final List<String> forFalse;
  private final boolean allowEmpty;

  /** With {@code allowEmpty}, blank text is null. */
  public CustomBooleanEditor(boolean allowEmpty) {
    this(null, null, allowEmpty);
  }

  /** A word that is given replaces the usual ones for its value. */
  public CustomBooleanEditor(
      @Nullable String trueString, @Nullable String falseString, boolean allowEmpty) {
    this.forTrue =
        trueString != null
            ? List.of(trueString)
            : List.of(VALUE_TRUE, VALUE_ON, VALUE_YES, VALUE_1);
    this.forFalse =
        falseString != null
            ? List.of(falseString)
            : List.of(VALUE_FALSE, VALUE_OFF, VALUE_NO, VALUE_0);
    this.allowEmpty = allowEmpty;
  }

  @Override
  public void setAsText(@Nullable String text) {
    String word = text == null ? "" : text.strip();
    if (allowEmpty && word.isEmpty()) setValue(null);
    else if (forTrue.stream().anyMatch(word::equalsIgnoreCase)) setValue(true);
    else if (forFalse.stream().anyMatch(word::equalsIgnoreCase)) setValue(false);
    else throw new IllegalArgumentException("write " + forTrue.get(0) + " or " + forFalse.get(0));
  }

  @Override
  public String getAsText() {
    return getValue() instanceof Boolean value ? (value ? forTrue : forFalse).get(0) : "";
  }
}
