package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.withProperty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.InputStreamResource;
import dev.beanpole.io.Resource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These run in a heap of 256 MB. */
class LimitsTest {
  @TempDir Path folder;

  private static void assertLimit(String property, Runnable action) {
    assertThat(failure(action))
        .hasMessageContaining("beanpole.limit." + property)
        .hasMessageContaining("exceeds the limit");
  }

  private Resource write(String name, String text) throws IOException {
    return new FileSystemResource(Files.writeString(folder.resolve(name), text));
  }

  @Test
  void anEndlessDocumentIsCutOff() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertLimit("documentSize", () -> load(new InputStreamResource(endless)));
  }

  @Test
  void aDocumentJustUnderTheLimitLoads() throws IOException {
    Path large = folder.resolve("large.xml");
    try (Writer out = Files.newBufferedWriter(large)) {
      out.write("<beans>");
      for (int i = 0; i < 33_000; i++) out.write("<!--" + "x".repeat(1000) + "-->\r\n");
      out.write("<bean id='a' class='java.util.Date'/></beans>");
    }
    assertThat(load(new FileSystemResource(large)).containsBean("a")).isTrue();
  }

  @Test
  void millionsOfSmallElementsDoNotExhaustTheHeap() throws IOException {
    Resource nulls =
        write(
            "nulls.xml",
            "<beans><bean class='x'><constructor-arg><list>"
                + "<null/>".repeat(4_000_000)
                + "</list></constructor-arg></bean></beans>");
    assertLimit("elementCount", () -> load(nulls));
    Resource beans =
        write("beans.xml", "<beans>" + "<bean class='x'/>".repeat(1_900_000) + "</beans>");
    assertLimit("elementCount", () -> load(beans));
  }

  private static String nested(int lists) {
    return "<bean id='a' class='@Box'><constructor-arg>"
        + "<list>".repeat(lists)
        + "</list>".repeat(lists)
        + "</constructor-arg></bean>";
  }

  @Test
  void elementDepthIsLimitedAndAdjustable() {
    assertThat(load(nested(197)).getBean("a")).isInstanceOf(Box.class);
    assertLimit("elementDepth", () -> load(nested(198)));
    assertLimit("elementDepth", () -> load("<beans>".repeat(100_000)));
    Beans.withProperty(
        "beanpole.limit.elementDepth",
        "300",
        () -> assertThat(load(nested(250)).getBean("a")).isInstanceOf(Box.class));
  }

  @Test
  void importDepthIsLimited() throws IOException {
    for (int i = 0; i < 65; i++)
      write(i + ".xml", "<beans><import resource='" + (i + 1) + ".xml'/></beans>");
    write("65.xml", "<beans><bean id='deep' class='java.util.Date'/></beans>");
    assertThat(load(new FileSystemResource(folder.resolve("1.xml"))).containsBean("deep")).isTrue();
    assertLimit("importDepth", () -> load(new FileSystemResource(folder.resolve("0.xml"))));
  }

  @Test
  void importsThatDoubleAtEachLevelAreCutOff() throws IOException {
    for (int i = 0; i < 50; i++)
      write(
          i + ".xml",
          "<beans>" + ("<import resource='" + (i + 1) + ".xml'/>").repeat(2) + "</beans>");
    write("50.xml", "<beans/>");
    assertLimit("importCount", () -> load(new FileSystemResource(folder.resolve("0.xml"))));
  }

  private static Runnable withEntities(String entities, String use) {
    return () ->
        load(Beans.document("<!DOCTYPE beans [" + entities + "]>\n<beans>" + use + "</beans>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<description>%s</description>", "<bean id='%s' class='x'/>"})
  void entityExpansionIsLimited(String use) {
    String laughs =
        "<!ENTITY e0 'ha'>"
            + IntStream.range(1, 12)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
    assertLimit("entityCount", withEntities(laughs, use.replace("%s", "&e11;")));
    String big = "<!ENTITY big '" + "x".repeat(200_000) + "'>";
    assertLimit("entitySize", withEntities(big, use.replace("%s", "&big;".repeat(5000))));
    assertLimit("entitySize", withEntities(big, use.replace("%s", "&big;").repeat(5000)));
  }

  @Test
  void externalEntitiesAreRefused() throws IOException {
    URL file = write("secret.txt", "hunter2").getURL();
    assertThat(
            failure(
                withEntities(
                    "<!ENTITY x SYSTEM '" + file + "'>", "<description>&x;</description>")))
        .hasMessageContaining("the external entity x is refused");
    assertThat(failure(withEntities("<!ENTITY % x SYSTEM '" + file + "'> %x;", "")))
        .hasMessageContaining("the external entity x is refused");
  }

  private static Runnable resolving(String properties, String text, int beans) {
    return () ->
        factory(
            "<bean class='dev.beanpole.config.PropertyPlaceholderConfigurer'><property name='properties'><value>"
                + properties
                + "</value></property></bean>"
                + ("<bean class='@Box' c:_0='" + text + "'/>").repeat(beans));
  }

  private static String keys(int count, int references, String last) {
    return IntStream.range(0, count)
            .mapToObj(i -> "k" + i + "=" + ("${k" + (i + 1) + "}").repeat(references) + "\n")
            .collect(Collectors.joining())
        + "k"
        + count
        + "="
        + last;
  }

  @Test
  void placeholderExpansionIsLimited() {
    assertLimit("placeholderDepth", resolving(keys(5000, 1, "x"), "${k0}", 1));
    assertLimit(
        "placeholderDepth", resolving("a=1", "${".repeat(2000) + "a" + "}".repeat(2000), 1));
    assertLimit("placeholderSize", resolving(keys(30, 10, "x"), "${k0}", 1));
    assertLimit("placeholderSize", resolving(keys(30, 10, ""), "${k0}", 1));
    assertLimit("placeholderTotal", resolving(keys(2, 10, "x".repeat(5000)), "${k0}", 2000));
  }

  @Test
  void anIndexGrowsAListOnlySoFar() {
    assertThat(
            factory("<bean id='a' class='@Pool'><property name='hosts[9999]' value='h'/></bean>")
                .getBean("a", Pool.class)
                .hosts)
        .hasSize(10_000);
    assertLimit(
        "listGrowth",
        () ->
            factory(
                    "<bean id='a' class='@Pool'><property name='hosts[2000000000]' value='h'/></bean>")
                .getBean("a"));
  }

  @Test
  void problemsAreCutOffAtAHundred() {
    assertThat(failure(() -> load("<oops/>\n".repeat(100_000))).getProblems()).hasSize(101);
  }

  @Test
  void entitiesInTheDeclarationsAreLimited() {
    assertLimit(
        "entitySize",
        withEntities(
            "<!ENTITY a '"
                + "x".repeat(100_000)
                + "'><!ATTLIST bean id CDATA '"
                + "&a;".repeat(9000)
                + "'>",
            ""));
    String doubling =
        IntStream.range(1, 40)
            .mapToObj(
                i ->
                    "<!ENTITY % d"
                        + i
                        + " \"<!ENTITY &#37; a"
                        + i
                        + " '"
                        + ("&#37;a" + (i - 1) + ";").repeat(3)
                        + "'>\">%d"
                        + i
                        + ";")
            .collect(Collectors.joining());
    assertLimit("entitySize", withEntities("<!ENTITY % a0 'xxxxxxxx'>" + doubling, ""));
    assertThat(
            load(Beans.document(
                    "<!DOCTYPE beans [<!ENTITY a 'java.util'><!ATTLIST bean class CDATA '&a;.Date'>]><beans><bean id='a'/></beans>"))
                .getBean("a"))
        .isInstanceOf(Date.class);
  }

  @Test
  void attributesAreLimitedInNumberAndSize() {
    assertLimit(
        "attributeCount",
        () ->
            load(
                "<bean "
                    + IntStream.range(0, 2000)
                        .mapToObj(i -> "a" + i + "=''")
                        .collect(Collectors.joining(" "))
                    + "/>"));
    withProperty(
        "beanpole.limit.wideValueSize",
        "50000",
        () -> {
          assertLimit(
              "wideValueSize",
              () -> load("<bean class='@Box' c:_='\u20ac" + "x".repeat(200_000) + "'/>"));
          assertThat(
                  load("<bean id='a' class='@Box' c:_='" + "x".repeat(200_000) + "'/>")
                      .containsBean("a"))
              .isTrue();
        });
  }

  @Test
  void aPropertiesFileIsLimitedInEntriesAndValues() throws IOException {
    Path many = folder.resolve("many.properties");
    try (Writer out = Files.newBufferedWriter(many)) {
      for (int i = 0; i < 1_300_000; i++) out.write("key." + i + "=v\u00e4lue" + i + "\n");
    }
    assertLimit(
        "propertyCount",
        () -> factory("<context:property-placeholder location='" + many.toUri() + "'/>"));
    URI wide = write("wide.properties", "a=\u20ac" + "x".repeat(200_000)).getURI();
    withProperty(
        "beanpole.limit.wideValueSize",
        "50000",
        () ->
            assertLimit(
                "wideValueSize",
                () -> factory("<context:property-placeholder location='" + wide + "'/>")));
  }
}
