package dev.beanpole.convert;

import java.beans.PropertyEditorSupport;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Trims text, and can delete some characters from it and make it null if nothing is left. */
public class StringTrimmerEditor extends PropertyEditorSupport {
  private final String deleted;
  private final boolean emptyAsNull;

  public StringTrimmerEditor(boolean emptyAsNull) {
    this("", emptyAsNull);
  }

  public StringTrimmerEditor(@Nullable String charsToDelete, boolean emptyAsNull) {
    this.deleted = Objects.requireNonNullElse(charsToDelete, "");
    this.emptyAsNull = emptyAsNull;
  }

  @Override
  public void setAsText(@Nullable String text) {
    StringBuilder kept = new StringBuilder();
    if (text != null)
      text.trim().codePoints().filter(c -> deleted.indexOf(c) < 0).forEach(kept::appendCodePoint);
    setValue(text == null || (emptyAsNull && kept.isEmpty()) ? null : kept.toString());
  }

  @Override
  public String getAsText() {
    return Objects.toString(getValue(), "");
  }
}
