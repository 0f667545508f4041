package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Bean;
import dev.beanpole.annotation.Configuration;
import dev.beanpole.annotation.EventListener;
import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors save them and as people paste them. */
class SavedFilesTest {
  private static String body(String word) {
    return "<beans>\n<bean id='word' class='java.lang.String'><constructor-arg value='"
        + word
        + "'/></bean>\n</beans>\n";
  }

  private static Object word(String text, String charset) {
    return new XmlBeanFactory(
            new ByteArrayResource(text.getBytes(Charset.forName(charset)), "beans.xml"))
        .getBean("word");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,żółć 🌱",
    "ISO-8859-1,Größe",
    "windows-1252,5 €",
    "GBK,四季豆",
    "Shift_JIS,いんげん豆",
    "UTF-16,фасоль",
    "UTF-16LE,фасоль"
  })
  void aDeclaredEncodingIsHonouredWithAnyLineEndsAndLeadingBlankLines(String charset, String word) {
    String text = "<?xml version=\"1.0\" encoding=\"" + charset + "\"?>\n" + body(word);
    for (String variant :
        List.of(text, text.replace("\n", "\r\n"), text.replace("\n", "\r"), "\n\n  " + text))
      assertThat(word(variant, charset)).isEqualTo(word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aByteOrderMarkOutranksTheDeclaration(String charset) {
    assertThat(word("\uFEFF<?xml version='1.0' encoding='ISO-8859-1'?>" + body("żółć"), charset))
        .isEqualTo("żółć");
  }

  @Test
  void linesKeepTheirNumbers() {
    assertThat(
            failure(
                () ->
                    word("\r\n\r\n<?xml version='1.0'?>\r\n<beans>\r\n  <oops/></beans>", "UTF-8")))
        .hasMessageStartingWith("beans.xml:5:3:");
  }

  @Test
  void straySpacesDoNoHarm() {
    Pool pool =
        factory(
                "<bean id='a' class=' java.util.Date '/><bean id='b' class='@Pool'/><bean id='x' class='@Pool' p:backup-ref=' b ' p:maximumPoolSize=' 8 '/>")
            .getBean("x", Pool.class);
    assertThat(pool.maximumPoolSize).isEqualTo(8);
    assertThat(pool.backup).isNotNull();
    assertThat(factory("<bean id='a' class='\n java.util.Date '/>").getBean("a"))
        .isInstanceOf(Date.class);
  }

  @Test
  void bytesThatDoNotFitNameTheCauseAndTheLine() {
    assertThat(Beans.brief(failure(() -> word(body("Größe"), "ISO-8859-1"))))
        .startsWith(
            "beans.xml:2:68: error: the bytes are not valid UTF-8 [encoding]\n  a file that declares no encoding must be UTF-8\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <bean id=“a” class='x'/>                    | curly quotes
      <bean id="a” class="x"/>                    | curly quotes
      <bean\u00A0id='a' class='x'/>               | a no-break space
      <bean id='a' class='x' name='$<key>'/>      | write $&lt;key> or ${key}
      <bean id='a' class='x' name='a&b'/>         | write a plain ampersand as &amp;
      <bean id='a' class='x' p:a='1'/>            | add xmlns:p="http://www.springframework.org/schema/p"
      """)
  void pastedTextGetsItsCauseNamed(String bean, String advice) {
    assertThat(failure(() -> load(Beans.document("<beans>\n" + bean + "\n</beans>"))))
        .hasMessageStartingWith("beans.xml:2:")
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,''",
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,\uFEFF",
    "UTF-16LE,''",
    "ISO-8859-1,''"
  })
  void aPropertiesFileIsReadInTheEncodingThatItHas(String charset, String mark) {
    List<String> warnings =
        Beans.warnings(
            () ->
                assertThat(
                        resolve((mark + "dish=crêpe\r\n").getBytes(Charset.forName(charset)), null))
                    .isEqualTo("crêpe"));
    assertThat(warnings).hasSize(charset.equals("ISO-8859-1") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Привет мир",
    "windows-1251, да",
    "windows-1251, Москва",
    "KOI8-R, Привет",
    "GBK, 数据库连接",
    "GBK, 北京市",
    "GBK, 中文",
    "Big5, 資料庫連線",
    "Shift_JIS, 東京",
    "EUC-JP, こんにちは",
    "EUC-KR, 안녕하세요",
    "windows-1250, Łódź",
    "ISO-8859-2, Wrocław",
    "ISO-8859-2, Přepočítat",
    "ISO-8859-7, Αθήνα",
    "windows-1255, שלום",
    "windows-1256, مرحبا",
    "windows-1254, Günaydın",
    "windows-1254, Giriş",
    "windows-1250, Zavřít",
    "windows-1250, Következő",
    "ISO-8859-15, 5 €",
    "windows-1252, 5 €",
    "windows-1252, l’eau",
    "IBM850, Größe",
    "x-MacRoman, crêpe"
  })
  void anImplausibleReadingIsWarnedOfWithItsLine(String charset, String text) {
    byte[] file = ("# " + text + "\na=1\r\ndish=" + text).getBytes(Charset.forName(charset));
    assertThat(Beans.warnings(() -> resolve(file, null)))
        .singleElement()
        .asString()
        .contains("app.properties:3: ", "read as ISO-8859-1", "fileEncoding");
    assertThat(Beans.warnings(() -> assertThat(resolve(file, charset)).isEqualTo(text))).isEmpty();
    assertThat(Beans.warnings(() -> resolve(file, "ISO-8859-1"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"crêpe", "Straße", "суп", "汤", "ğ", "5 €"})
  void soIsUtf8WithAStrayByte(String text) {
    byte[] file = ("#?\ndish=" + text).getBytes(UTF_8);
    file[1] = (byte) 0xE9;
    assertThat(Beans.warnings(() -> resolve(file, null)))
        .singleElement()
        .asString()
        .contains("app.properties:2: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größenänderung »Fuß« äöüÄÖÜß",
        "créée à l'été\u00a0: «\u00a0déjà\u00a0» çà et là, L'Haÿ",
        "¿Qué año? ¡Ñandú! nº 1ª",
        "não há informações",
        "perché è così",
        "blåbærsyltetøy på Åland, pääsy",
        "Þórshöfn, óþægilegt",
        "col·lecció",
        "© 2004 Café®, 5 m³/h, 20 °C ±2, 10 µm, £5, ½ § 3, W/m²K, ¤#,##0"
      })
  void westernEuropeanTextStaysQuiet(String text) {
    assertThat(
            Beans.warnings(
                () ->
                    assertThat(resolve(("dish=" + text).getBytes(ISO_8859_1), null))
                        .isEqualTo(text)))
        .isEmpty();
  }

  @Test
  void aStatedEncodingMustFitTheValuesButNotTheComments() {
    assertThat(resolve("# Größe\ndish=soup".getBytes(ISO_8859_1), "UTF-8")).isEqualTo("soup");
    assertThat(failure(() -> resolve("a=1\ndish=crêpe".getBytes(ISO_8859_1), "UTF-8")))
        .hasMessageContaining("app.properties:2: the bytes are not valid UTF-8");
    assertThat(failure(() -> resolve("a=1\ndish=C:\\users".getBytes(UTF_8), null)))
        .hasMessageContaining("app.properties:2: \\u is not followed by four hex digits");
  }

  private static Object resolve(byte[] properties, String encoding) {
    DefaultListableBeanFactory factory =
        load("<bean id='dish' class='java.lang.String' c:_0='${dish}'/>");
    PropertyPlaceholderConfigurer configurer = new PropertyPlaceholderConfigurer();
    configurer.setLocation(new ByteArrayResource(properties, "app.properties"));
    if (encoding != null) configurer.setFileEncoding(encoding);
    configurer.postProcessBeanFactory(factory);
    return factory.getBean("dish");
  }

  /** The first release's flatten command named two of its internal classes. */
  @Test
  void aFlatFileOfTheFirstReleaseStillLoads() {
    try (var context =
        new ClassPathXmlApplicationContext("flat-first-release.xml", SavedFilesTest.class)) {
      context.publishEvent("hello");
      assertThat(context.getBean("heard")).isEqualTo(List.of("hello"));
    }
  }

  @Configuration
  static class Hearing {
    private final List<String> heard = new ArrayList<>();

    @Bean
    List<String> heard() {
      return heard;
    }

    @EventListener
    void on(String event) {
      heard.add(event);
    }
  }
}
