package dev.beanpole.context.internal.expression;

import dev.beanpole.convert.internal.Mismatch;
import dev.beanpole.convert.internal.Scalars;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Arithmetic and comparison. The wider operand decides the type of the result, as in Java. */
record Operators(EvaluationContext context, int position) {
  private static final int LONGEST_TEXT = 100_000;
  private static final int LONGEST_REPEAT = 256;
  private static final int MOST_REGEX_STEPS = 1_000_000;

  /** The kinds of number, from the one that wins to the one that gives way. */
  private static final List<Class<?>> WIDTHS =
      List.of(
          BigDecimal.class, Double.class, Float.class, BigInteger.class, Long.class, Integer.class);

  Object apply(String operator, @Nullable Object left, @Nullable Object right) {
    try {
      return switch (operator) {
        case "==" -> areEqual(left, right);
        case "!=" -> !areEqual(left, right);
        case "<", "<=", ">", ">=" -> isOrdered(operator, left, right);
        case "instanceof" ->
            right instanceof Class<?> type ? type.isInstance(left) : misfit(operator, left, right);
        case "matches" ->
            (left != null && right instanceof String pattern)
                ? matches(context.text(left, position), pattern)
                : misfit(operator, left, right);
        case "between" ->
            (right instanceof List<?> ends && ends.size() == 2)
                ? (compare(left, ends.get(0)) >= 0 && compare(left, ends.get(1)) <= 0)
                : misfit(operator, left, right);
        default ->
            (left instanceof Number a && right instanceof Number b)
                ? arithmetic(operator.charAt(0), a, b)
                : textual(operator, left, right);
      };
    } catch (ArithmeticException e) {
      throw new ExpressionException(
          position,
          operator.equals("^") ? "the power is out of range" : "division by zero",
          List.of(),
          e);
    } catch (Mismatch e) {
      return misfit(operator, left, right);
    }
  }

  Object sign(String operator, @Nullable Object value) {
    if (!(value instanceof Number number))
      throw new ExpressionException(
          position, "'" + operator + "' does not apply to " + EvaluationContext.describe(value));
    return operator.equals("+") ? number : arithmetic('-', 0, number);
  }

  private boolean misfit(String operator, @Nullable Object left, @Nullable Object right) {
    throw new ExpressionException(
        position,
        "'"
            + operator
            + "' does not apply to "
            + EvaluationContext.describe(left)
            + " and "
            + EvaluationContext.describe(right));
  }

  private Object textual(String operator, @Nullable Object left, @Nullable Object right) {
    if (operator.equals("+") && (left instanceof String || right instanceof String)) {
      String joined = context.text(left, position) + context.text(right, position);
      requireShort(joined.length(), LONGEST_TEXT);
      return joined;
    }
    if (operator.equals("*")
        && left instanceof String text
        && right instanceof Integer count
        && count >= 0) {
      requireShort((long) text.length() * count, LONGEST_REPEAT);
      return text.repeat(count);
    }
    if (operator.equals("-")
        && left instanceof String text
        && text.length() == 1
        && right instanceof Integer steps) return String.valueOf((char) (text.charAt(0) - steps));
    return misfit(operator, left, right);
  }

  private void requireShort(long length, int longest) {
    if (length > longest)
      throw new ExpressionException(
          position, "the text would be longer than " + longest + " characters");
  }

  private static Class<?> width(Number a, Number b) {
    for (Class<?> width : WIDTHS) {
      if (width.isInstance(a) || width.isInstance(b)) return width;
    }
    return a instanceof Short || a instanceof Byte || b instanceof Short || b instanceof Byte
        ? Integer.class
        : Double.class;
  }

  private static BigDecimal decimal(Number number) {
    return (BigDecimal) Scalars.convert(number, BigDecimal.class);
  }

  private static BigInteger whole(Number number) {
    return (BigInteger) Scalars.convert(number, BigInteger.class);
  }

  private static Object arithmetic(char operator, Number a, Number b) {
    if (operator == '^') return power(a, b);
    Class<?> width = width(a, b);
    if (width == BigDecimal.class) return decimals(operator, decimal(a), decimal(b));
    if (width == Double.class) return reals(operator, a.doubleValue(), b.doubleValue());
    if (width == Float.class) return (float) reals(operator, a.floatValue(), b.floatValue());
    BigInteger exact = wholes(operator, whole(a), whole(b));
    if (width == BigInteger.class) return exact;
    // Overflow wraps round, as it does in Java.
    if (width == Long.class) return exact.longValue();
    return exact.intValue();
  }

  private static BigDecimal decimals(char operator, BigDecimal a, BigDecimal b) {
    return switch (operator) {
      case '+' -> a.add(b);
      case '-' -> a.subtract(b);
      case '*' -> a.multiply(b);
      case '/' -> a.divide(b, Math.max(a.scale(), b.scale()), RoundingMode.HALF_EVEN);
      default -> a.remainder(b);
    };
  }

  private static double reals(char operator, double a, double b) {
    return switch (operator) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      case '/' -> a / b;
      default -> a % b;
    };
  }

  private static BigInteger wholes(char operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case '+' -> a.add(b);
      case '-' -> a.subtract(b);
      case '*' -> a.multiply(b);
      case '/' -> a.divide(b);
      default -> a.remainder(b);
    };
  }

  private static Object power(Number base, Number exponent) {
    if (base instanceof BigDecimal || base instanceof BigInteger) {
      if ((long) decimal(base).precision() * exponent.intValue() > LONGEST_TEXT)
        throw new ArithmeticException();
      return base instanceof BigDecimal big
          ? big.pow(exponent.intValue())
          : whole(base).pow(exponent.intValue());
    }
    double result = Math.pow(base.doubleValue(), exponent.doubleValue());
    if (base instanceof Double
        || exponent instanceof Double
        || base instanceof Float
        || exponent instanceof Float) return result;
    if (result > Integer.MAX_VALUE || base instanceof Long || exponent instanceof Long)
      return (long) result;
    return (int) result;
  }

  private boolean areEqual(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Number a && right instanceof Number b)
      return isOrdered("<=", a, b) && isOrdered(">=", a, b);
    if (left instanceof CharSequence && right instanceof CharSequence)
      return left.toString().equals(right.toString());
    if (left == null || right == null || left.equals(right)) return Objects.equals(left, right);
    return left instanceof Comparable
        && left.getClass() == right.getClass()
        && compare(left, right) == 0;
  }

  private boolean isOrdered(String operator, @Nullable Object left, @Nullable Object right) {
    int order;
    if (left instanceof Number a
        && right instanceof Number b
        && (width(a, b) == Double.class || width(a, b) == Float.class)) {
      double difference =
          width(a, b) == Float.class
              ? a.floatValue() - b.floatValue()
              : a.doubleValue() - b.doubleValue();
      if (Double.isNaN(a.doubleValue()) || Double.isNaN(b.doubleValue())) return false;
      // Equal infinities differ by NaN, whose sign is 0 here.
      order = (int) Math.signum(difference);
    } else {
      order = compare(left, right);
    }
    return order == 0 ? operator.endsWith("=") : operator.startsWith(order < 0 ? "<" : ">");
  }

  @SuppressWarnings("unchecked")
  private int compare(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) return Boolean.compare(left != null, right != null);
    if (left instanceof Number a && right instanceof Number b)
      return width(a, b) == Double.class || width(a, b) == Float.class
          ? Double.compare(a.doubleValue(), b.doubleValue())
          : decimal(a).compareTo(decimal(b));
    if (left instanceof CharSequence && right instanceof CharSequence)
      return left.toString().compareTo(right.toString());
    try {
      return ((Comparable<Object>) left).compareTo(right);
    } catch (ClassCastException e) {
      throw new ExpressionException(
          position,
          EvaluationContext.describe(left)
              + " and "
              + EvaluationContext.describe(right)
              + " cannot be compared");
    }
  }

  private boolean matches(String text, String pattern) {
    try {
      return Pattern.compile(pattern).matcher(new Metered(text, new int[1], position)).matches();
    } catch (PatternSyntaxException e) {
      throw new ExpressionException(position, "the pattern is malformed: " + e.getDescription());
    } catch (StackOverflowError e) {
      throw new ExpressionException(position, "the pattern needs too many steps");
    }
  }

  /** Counts reads, to stop a pattern that backtracks without end. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Metered(String text, int[] reads, int position) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (++reads[0] > MOST_REGEX_STEPS)
        throw new ExpressionException(position, "the pattern needs too many steps");
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return new Metered(text.substring(start, end), reads, position);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
