package dev.beanpole.convert;

import java.beans.PropertyEditorSupport;
import java.text.DateFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Reads and writes dates in a format. */
public class CustomDateEditor extends PropertyEditorSupport {
  private final DateFormat format;
  private final boolean allowEmpty;
  private final int exactLength;

  /** With {@code allowEmpty}, blank text is null. */
  public CustomDateEditor(DateFormat dateFormat, boolean allowEmpty) {
    this(dateFormat, allowEmpty, -1);
  }

  /** Also demands a length of the text, since a format passes over whatever follows a date. */
  public CustomDateEditor(DateFormat dateFormat, boolean allowEmpty, int exactDateLength) {
    this.format = dateFormat;
    this.allowEmpty = allowEmpty;
    this.exactLength = exactDateLength;
  }

  @Override
  public void setAsText(@Nullable String text) {
    if (allowEmpty && (text == null || text.isBlank())) {
      setValue(null);
      return;
    }
    if (text == null || (exactLength >= 0 && text.length() != exactLength))
      throw new IllegalArgumentException(
          text == null ? "a date is needed" : "a date must have " + exactLength + " characters");
    Date date = format.parse(text, new ParsePosition(0));
    if (date == null)
      throw new IllegalArgumentException(
          "it is not a date"
              + (format instanceof SimpleDateFormat simple
                  ? " of the form " + simple.toPattern()
                  : ""));
    setValue(date);
  }

  @Override
  public String getAsText() {
    return getValue() instanceof Date date ? format.format(date) : "";
  }
}
