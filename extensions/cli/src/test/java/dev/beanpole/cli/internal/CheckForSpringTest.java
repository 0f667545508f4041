package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Java;
import dev.beanpole.testing.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckForSpringTest {
  private static final String ROOT =
      "<beans xmlns='S/beans' xmlns:task='S/task' xmlns:x='urn:x' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='S/beans S/beans/spring-beans.xsd'>\n"
          .replace("S/", "http://www.springframework.org/schema/");

  @TempDir Path folder;

  private Outcome check(String document) throws IOException {
    String spring =
        Stream.of(Java.CLASS_PATH.split(File.pathSeparator))
            .filter(jar -> jar.matches(".*(spring-|commons-logging|micrometer).*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    return Outcome.of(
        "check",
        "--spring",
        "-cp",
        spring + File.pathSeparator + folder,
        Files.writeString(folder.resolve("beans.xml"), document));
  }

  @Test
  void foreignElementsAreCheckedLikeAnyOther() throws IOException {
    String tasks =
        ROOT
            + "<task:scheduler id='clock'/>\n<task:scheduled-tasks scheduler='%s'><task:scheduled ref='clock' method='x' fixed-rate='1'/></task:scheduled-tasks></beans>";
    assertThat(check(tasks.formatted("clock")).out()).startsWith("0 errors, 0 warnings");
    assertThat(check(tasks.formatted("clokc")).out())
        .contains("beans.xml:3:1: error:", "no bean is named 'clokc'", "did you mean 'clock'?");
  }

  @Test
  void whatAMissingHandlerMightSupplyIsNotChecked() throws IOException {
    assertThat(
            check(
                    ROOT
                        + "<x:thing/><bean class='java.util.Date' depends-on='thing'><property name='time'><x:now/></property></bean></beans>")
                .out())
        .startsWith("0 errors, 0 warnings");
  }

  @Test
  void whatOnlyBeanpoleAcceptsIsReported() throws IOException {
    assertThat(
            check(
                    "<beans><bean class='java.lang.String' singleton='false'><constructor-arg value='$&lt;key>'/></bean></beans>")
                .out())
        .contains(
            "error: the file names no schema",
            "legacy form, which Spring refuses",
            "warning: Spring leaves $<...> as it is");
  }

  @Test
  void aSubclassOfAConfigurerIsReadAsItsParent() throws IOException {
    Sources.compile(
            folder,
            "package app; public class Own extends org.springframework.context.support.PropertySourcesPlaceholderConfigurer {}")
        .close();
    Files.writeString(folder.resolve("app.properties"), "time=soon");
    String date = "<bean class='java.util.Date'><property name='time' value='${%s}'/></bean>";
    assertThat(
            check(
                    ROOT
                        + "<bean class='app.Own'><property name='location' value='classpath:app.properties'/></bean>"
                        + date.formatted("time")
                        + date.formatted("other")
                        + "</beans>")
                .out())
        .contains(
            "cannot convert the value of 'time' (from app.properties) to long",
            "1 error, 0 warnings");
  }

  @Test
  void withoutSpringItIsWrongUsage() {
    assertThat(Outcome.of("check", "--spring", "-cp", folder, "beans.xml").status()).isEqualTo(2);
  }
}
