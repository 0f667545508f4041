package dev.beanpole.convert.internal;

import dev.beanpole.internal.reflect.Classes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses text into the JDK's value types. */
public final class Scalars {
  /** Returned for a type that is not one of them. */
  public static final Object NOT_SCALAR = new Object();

  private Scalars() {}

  /** Returns the value, which is immutable unless it is a {@link TimeZone}. Blank text is null. */
  public static @Nullable Object parse(String text, Class<?> target) {
    return target == int.class && isSmallNumber(text)
        ? Integer.valueOf(text)
        : parseAny(text, target);
  }

  /** The commonest value in bean files, which needs no cleaning and cannot be out of range. */
  private static boolean isSmallNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') return false;
    }
    return !text.isEmpty() && text.length() < 10;
  }

  private static @Nullable Object parseAny(String text, Class<?> target) {
    Class<?> type = Classes.wrap(target);
    if (!Classes.isJdk(type)) return NOT_SCALAR;
    try {
      Object value =
          type == Character.class
              ? character(text, target)
              : parseStripped(text, target, type.getName());
      if (value == null && target.isPrimitive()) throw new Mismatch(text, target, "it is empty");
      return value;
    } catch (Mismatch e) {
      throw e;
    } catch (RuntimeException e) {
      throw Mismatch.refused(text, target, expectation(type), e);
    }
  }

  public static boolean handles(Class<?> type) {
    try {
      return parse("", Classes.wrap(type)) != NOT_SCALAR;
    } catch (Mismatch e) {
      return true;
    }
  }

  // Matching by name loads no class that the bean does not use.
  private static @Nullable Object parseStripped(String written, Class<?> target, String type) {
    String text = written.strip();
    boolean blank = text.isEmpty();
    return switch (type) {
      case "java.lang.Boolean" -> blank ? null : flag(written, target);
      case "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Short",
          "java.lang.Byte",
          "java.math.BigInteger",
          "java.lang.Double",
          "java.lang.Float",
          "java.math.BigDecimal" ->
          blank ? null : number(withoutSpaces(text), type);
      case "java.nio.charset.Charset" -> blank ? null : Charset.forName(text);
      case "java.util.Currency" -> blank ? null : Currency.getInstance(text);
      case "java.util.UUID" -> blank ? null : UUID.fromString(text);
      case "java.util.Locale" -> blank ? null : locale(text);
      case "java.util.TimeZone" -> timeZone(text);
      case "java.util.regex.Pattern" -> Pattern.compile(written);
      default -> type.startsWith("java.time.") ? time(text, type) : NOT_SCALAR;
    };
  }

  private static @Nullable Object time(String text, String type) {
    boolean blank = text.isEmpty();
    return switch (type.substring("java.time.".length())) {
      case "ZoneId" -> blank ? null : ZoneId.of(text);
      case "ZoneOffset" -> blank ? null : ZoneOffset.of(text);
      case "Duration" -> blank ? null : Duration.parse(text);
      case "Period" -> blank ? null : Period.parse(text);
      case "Instant" -> blank ? null : Instant.parse(text);
      case "LocalDate" -> blank ? null : LocalDate.parse(text);
      case "LocalTime" -> blank ? null : LocalTime.parse(text);
      case "LocalDateTime" -> blank ? null : LocalDateTime.parse(text);
      case "OffsetTime" -> blank ? null : OffsetTime.parse(text);
      case "OffsetDateTime" -> blank ? null : OffsetDateTime.parse(text);
      case "ZonedDateTime" -> blank ? null : ZonedDateTime.parse(text);
      case "Year" -> blank ? null : Year.parse(text);
      case "YearMonth" -> blank ? null : YearMonth.parse(text);
      case "MonthDay" -> blank ? null : MonthDay.parse(text);
      default -> NOT_SCALAR;
    };
  }

  private static String expectation(Class<?> type) {
    if (type == Double.class || type == Float.class || type == BigDecimal.class)
      return "it is not a number";
    if (Number.class.isAssignableFrom(type)) return "it is not a whole number in range";
    if (type == Duration.class) return "write it in ISO form, such as PT30S";
    return type.getName().startsWith("java.time.") && !ZoneId.class.isAssignableFrom(type)
        ? "write it in ISO form"
        : "it is not a valid one";
  }

  private static String withoutSpaces(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isWhitespace(text.charAt(i))) return text.replaceAll("\\p{javaWhitespace}", "");
    }
    return text;
  }

  private static Object number(String text, String type) {
    int sign = text.startsWith("-") ? 1 : 0;
    int prefix =
        text.startsWith("#", sign)
            ? 1
            : text.startsWith("0x", sign) || text.startsWith("0X", sign) ? 2 : 0;
    String digits = prefix == 0 ? text : withoutRadix(text, sign, prefix);
    int radix = prefix == 0 ? 10 : 16;
    return switch (type) {
      case "java.lang.Integer" -> Integer.valueOf(digits, radix);
      case "java.lang.Long" -> Long.valueOf(digits, radix);
      case "java.lang.Short" -> Short.valueOf(digits, radix);
      case "java.lang.Byte" -> Byte.valueOf(digits, radix);
      case "java.math.BigInteger" -> new BigInteger(digits, radix);
      case "java.lang.Double" -> Double.valueOf(text);
      case "java.lang.Float" -> Float.valueOf(text);
      default -> new BigDecimal(text);
    };
  }

  private static String withoutRadix(String text, int sign, int prefix) {
    String digits = text.substring(sign + prefix);
    if (digits.startsWith("-") || digits.startsWith("+"))
      throw new NumberFormatException("a sign after the radix");
    return text.substring(0, sign) + digits;
  }

  private static Boolean flag(String text, Class<?> target) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> throw new Mismatch(text, target, "write true or false");
    };
  }

  private static @Nullable Character character(String text, Class<?> target) {
    if (text.isEmpty()) return null;
    if (text.length() == 6 && text.startsWith("\\u"))
      return (char) Integer.parseInt(text.substring(2), 16);
    if (text.length() > 1) throw new Mismatch(text, target, "it is not one character");
    return text.charAt(0);
  }

  private static Locale locale(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c) && "_-# ".indexOf(c) < 0)
        throw new IllegalArgumentException("unexpected character in a locale");
    }
    if (text.indexOf('_') < 0 && text.indexOf(' ') < 0) {
      Locale tagged = Locale.forLanguageTag(text);
      if (!tagged.getLanguage().isEmpty()) return tagged;
    }
    String[] parts = text.split(text.indexOf('_') < 0 ? " " : "_", 3);
    return new Locale(parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
  }

  private static TimeZone timeZone(String text) {
    TimeZone zone = TimeZone.getTimeZone(text);
    // An unknown name comes back as GMT.
    if (zone.getID().equals("GMT") && !text.startsWith("GMT"))
      throw new IllegalArgumentException("unknown time zone");
    return zone;
  }

  /** Converts between kinds of number. A whole number must fit; a fraction is cut off. */
  public static Object convert(Number number, Class<?> target) {
    Class<?> type = Classes.wrap(target);
    try {
      if (type == Double.class) return number.doubleValue();
      if (type == Float.class) return number.floatValue();
      if (type == BigDecimal.class) return new BigDecimal(number.toString());
      if (type == BigInteger.class) return whole(number);
      if (type == Long.class) return whole(number).longValueExact();
      if (type == Integer.class) return whole(number).intValueExact();
      if (type == Short.class) return whole(number).shortValueExact();
      if (type == Byte.class) return whole(number).byteValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new Mismatch(number, target, "it is out of range");
    }
    return NOT_SCALAR;
  }

  private static BigInteger whole(Number number) {
    if (number instanceof BigInteger big) return big;
    if (number instanceof BigDecimal decimal) return decimal.toBigInteger();
    return number instanceof Double || number instanceof Float
        ? BigDecimal.valueOf(number.doubleValue()).toBigInteger()
        : BigInteger.valueOf(number.longValue());
  }
}
