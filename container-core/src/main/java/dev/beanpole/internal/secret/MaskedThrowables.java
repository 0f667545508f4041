package dev.beanpole.internal.secret;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies exceptions whose messages must not reach a log as they are. */
public final class MaskedThrowables {
  private static final int LONGEST_CHAIN = 64;

  private MaskedThrowables() {}

  /**
   * Returns the exception itself if the mask changes nothing in it, its causes or what it
   * suppressed.
   */
  public static Throwable mask(Throwable thrown, UnaryOperator<String> mask) {
    return mask(thrown, mask, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static Throwable mask(Throwable thrown, UnaryOperator<String> mask, Set<Throwable> seen) {
    if (seen.size() > LONGEST_CHAIN || !seen.add(thrown)) return thrown;
    Throwable cause = thrown.getCause() == null ? null : mask(thrown.getCause(), mask, seen);
    List<Throwable> suppressed =
        Stream.of(thrown.getSuppressed()).map(other -> mask(other, mask, seen)).toList();
    boolean clean = isClean(thrown, mask);
    if (clean && cause == thrown.getCause() && suppressed.equals(List.of(thrown.getSuppressed())))
      return thrown;
    Throwable copy = copy(thrown, mask, cause);
    copy.setStackTrace(thrown.getStackTrace());
    suppressed.forEach(copy::addSuppressed);
    return copy;
  }

  private static boolean isClean(Throwable thrown, UnaryOperator<String> mask) {
    return Stream.of(thrown.toString(), String.valueOf(thrown.getMessage()))
        .allMatch(text -> mask.apply(text).equals(text));
  }

  /** The copy is of the same class, or else of the nearest superclass that takes a message. */
  private static Throwable copy(
      Throwable thrown, UnaryOperator<String> mask, @Nullable Throwable cause) {
    for (Class<?> type = thrown.getClass();
        type != Throwable.class && type != null;
        type = type.getSuperclass()) {
      String message = type == thrown.getClass() ? thrown.getMessage() : thrown.toString();
      try {
        Throwable copy =
            (Throwable)
                type.getConstructor(String.class)
                    .newInstance(message == null ? null : mask.apply(message));
        if (cause != null) copy.initCause(cause);
        if (isClean(copy, mask)) return copy;
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        // Its superclass may do.
      }
    }
    return new Throwable(mask.apply(thrown.toString()), cause);
  }
}
