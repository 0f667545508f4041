package dev.beanpole.error;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault, as data. {@link #toString} gives the form that exception messages use.
 *
 * @param severity whether the fault stops the work
 * @param code a stable name for the kind of fault, such as {@code unknown-property}
 * @param message one line that says what is wrong
 * @param location where it is, if it comes from a file
 * @param notes further lines: a suggestion, the candidates, the beans that led here
 */
public record Problem(
    Severity severity,
    String code,
    String message,
    @Nullable SourceLocation location,
    List<String> notes)
    implements Serializable {
  /** How bad a problem is. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public Problem {
    notes = List.copyOf(notes);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    if (location != null) out.append(location).append(": ");
    out.append(severity == Severity.ERROR ? "error: " : "warning: ")
        .append(message)
        .append(" [")
        .append(code)
        .append(']');
    String excerpt = location == null ? "" : location.excerpt();
    if (!excerpt.isEmpty()) out.append('\n').append(excerpt);
    for (String note : notes) out.append("\n  ").append(note);
    return out.toString();
  }
}
