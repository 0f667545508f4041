package dev.beanpole.context.internal.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault at a position in an expression. */
final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int position;

  final transient List<String> notes;

  ExpressionException(int position, String message, List<String> notes, @Nullable Throwable cause) {
    super(message, cause, false, false);
    this.position = position;
    this.notes = notes;
  }

  ExpressionException(int position, String message) {
    this(position, message, List.of(), null);
  }
}
