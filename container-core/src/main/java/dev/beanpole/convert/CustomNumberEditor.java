package dev.beanpole.convert;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Scalars;
import java.beans.PropertyEditorSupport;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.jspecify.annotations.Nullable;

/** Reads and writes one kind of number, plainly or in a format. */
public class CustomNumberEditor extends PropertyEditorSupport {
  private final Class<? extends Number> type;
  private final @Nullable NumberFormat format;
  private final boolean allowEmpty;

  /** With {@code allowEmpty}, blank text is null. */
  public CustomNumberEditor(Class<? extends Number> numberClass, boolean allowEmpty) {
    this(numberClass, null, allowEmpty);
  }

  public CustomNumberEditor(
      Class<? extends Number> numberClass,
      @Nullable NumberFormat numberFormat,
      boolean allowEmpty) {
    if (!Number.class.isAssignableFrom(numberClass))
      throw new IllegalArgumentException(numberClass.getName() + " is not a Number");
    this.type = numberClass == Number.class ? BigDecimal.class : numberClass;
    this.format = numberFormat == null ? null : (NumberFormat) numberFormat.clone();
    this.allowEmpty = allowEmpty;
    if (format instanceof DecimalFormat decimal && numberClass == BigDecimal.class)
      decimal.setParseBigDecimal(true);
  }

  @Override
  public void setAsText(String text) {
    if (allowEmpty && text.isBlank()) {
      setValue(null);
      return;
    }
    Object number;
    try {
      number =
          format == null
              ? Scalars.parse(text, type)
              : format.parse(text.replaceAll("\\p{javaWhitespace}", ""), new ParsePosition(0));
    } catch (Mismatch e) {
      number = null;
    }
    if (!(number instanceof Number))
      throw new NumberFormatException("it is not a valid " + type.getSimpleName());
    setValue(number);
  }

  /** Converts a number of another kind. */
  @Override
  public void setValue(@Nullable Object value) {
    try {
      Object converted =
          value instanceof Number number && !type.isInstance(value)
              ? Scalars.convert(number, type)
              : value;
      super.setValue(converted == Scalars.NOT_SCALAR ? value : converted);
    } catch (Mismatch e) {
      throw new IllegalArgumentException("it is out of the range of " + type.getSimpleName(), e);
    }
  }

  @Override
  public String getAsText() {
    Object value = getValue();
    return value == null ? "" : format == null ? value.toString() : format.format(value);
  }
}
