package dev.beanpole.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.error.TypeMismatchException;
import dev.beanpole.internal.reflect.Classes;
import java.beans.PropertyEditorSupport;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private final SimpleTypeConverter converter = new SimpleTypeConverter();

  @Property(seed = "2")
  void numbersReadBackFromDecimalAndHex(@ForAll long number, @ForAll double fraction) {
    assertThat(converter.convertIfNecessary(" " + number + " ", long.class)).isEqualTo(number);
    assertThat(
            converter.convertIfNecessary(
                (number < 0 ? "-0x" : "#") + BigInteger.valueOf(number).abs().toString(16),
                Long.class))
        .isEqualTo(number);
    assertThat(converter.convertIfNecessary(Double.toString(fraction), double.class))
        .isEqualTo(fraction);
  }

  @Property(seed = "3")
  void aNumberThatDoesNotFitIsNeverWrappedRound(@ForAll long number) {
    for (Object source : List.of(number, Long.toString(number))) {
      if (number == (int) number)
        assertThat(converter.convertIfNecessary(source, int.class)).isEqualTo((int) number);
      else
        assertThatThrownBy(() -> converter.convertIfNecessary(source, int.class))
            .isInstanceOf(TypeMismatchException.class);
    }
  }

  @Test
  void digitsAreDecimalUpToTheEdgeOfTheRange() {
    assertThat(converter.convertIfNecessary("010", int.class)).isEqualTo(10);
    assertThat(converter.convertIfNecessary("999999999", int.class)).isEqualTo(999_999_999);
    assertThat(converter.convertIfNecessary("2147483647", int.class)).isEqualTo(Integer.MAX_VALUE);
    for (String text : List.of("2147483648", ""))
      assertThatThrownBy(() -> converter.convertIfNecessary(text, int.class))
          .isInstanceOf(TypeMismatchException.class);
  }

  @Property(seed = "4", tries = 2000)
  void anyTextConvertsOrIsAMismatch(@ForAll("texts") String text, @ForAll("types") Class<?> type) {
    try {
      Object value = converter.convertIfNecessary(text, type);
      assertThat(Classes.accepts(type, value)).isTrue();
    } catch (TypeMismatchException e) {
      assertThat(e.getMessage()).contains("cannot convert");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("01-+#xX.,e :/\\u_[]PTS\0%").ofMaxLength(8);
  }

  @Provide
  Arbitrary<Class<?>> types() {
    return Arbitraries.of(
        int.class,
        Byte.class,
        char.class,
        boolean.class,
        BigDecimal.class,
        int[].class,
        Locale.class,
        UUID.class,
        Duration.class,
        ZoneId.class,
        TimeZone.class,
        Charset.class,
        Pattern.class,
        Properties.class,
        URI.class,
        Path.class,
        Class.class,
        TimeUnit.class,
        TimeUnit[].class);
  }

  @Test
  void valueTypesReadBackFromTheirText() {
    for (Object value :
        List.of(
            Duration.ofSeconds(90),
            Period.ofDays(3),
            Instant.EPOCH,
            LocalDate.of(2024, 2, 29),
            LocalTime.NOON,
            LocalDateTime.MIN,
            ZonedDateTime.of(LocalDateTime.MAX.withYear(2000), ZoneId.of("Europe/Oslo")),
            Year.of(1999),
            YearMonth.of(2000, 1),
            MonthDay.of(1, 2),
            Locale.CANADA_FRENCH,
            new UUID(1, 2),
            Currency.getInstance("NOK"),
            TimeUnit.DAYS,
            new BigDecimal("1.50"),
            URI.create("urn:a:b"),
            new File("a/b"))) {
      assertThat(converter.convertIfNecessary(value.toString(), value.getClass())).isEqualTo(value);
    }
  }

  public record Size(int width) {}

  public static class SizeEditor extends PropertyEditorSupport {
    @Override
    public void setAsText(String text) {
      setValue(new Size(text.length()));
    }
  }

  @Test
  void editorsOutrankTheServiceWhichOutranksConvention() {
    assertThat(converter.convertIfNecessary("123", Size.class)).isEqualTo(new Size(3));
    DefaultConversionService service = new DefaultConversionService();
    service.addConverter(String.class, Size.class, text -> new Size(Integer.parseInt(text)));
    converter.setConversionService(service);
    assertThat(converter.convertIfNecessary("12, 3", Size[].class))
        .containsExactly(new Size(12), new Size(3));
    converter.registerCustomEditor(Size.class, new SizeEditor());
    assertThat(converter.convertIfNecessary("123", Size.class)).isEqualTo(new Size(3));
  }

  @Test
  void aConverterMustStateItsTypes() {
    assertThatThrownBy(() -> new DefaultConversionService().addConverter((String text) -> 1))
        .hasMessageContaining("does not state what it converts");
  }

  interface Shelf<T> {}

  static class Words implements Shelf<List<String>> {}

  @Test
  void resolvableTypesFollowGenerics() {
    ResolvableType shelf = ResolvableType.forClass(Words.class).as(Shelf.class);
    assertThat(shelf.resolveGeneric(0, 0)).isEqualTo(String.class);
    assertThat(shelf)
        .isEqualTo(
            ResolvableType.forClassWithGenerics(
                Shelf.class, ResolvableType.forClassWithGenerics(List.class, String.class)));
    assertThat(
            ResolvableType.forClassWithGenerics(Shelf.class, String.class)
                .isAssignableFrom(Words.class))
        .isFalse();
  }
}
