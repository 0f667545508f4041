package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts rely on: the flags, the exit statuses and the fields of the JSON. */
class ReleasedCommandLineTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Outcome.write(folder.resolve("good.xml"), "<bean id='a' class='java.util.Date'/>");
    Outcome.write(
        folder.resolve("old.xml"), "<bean id='a' class='java.util.Date' singleton='true'/>");
    Outcome.write(folder.resolve("bad.xml"), "<bean id='a' parent='b'/>");
    Files.writeString(
        Files.createDirectory(folder.resolve("moved")).resolve("A.java"),
        "import org.springframework.core.Ordered;\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("stuck")).resolve("A.java"),
        "import org.springframework.jms.core.JmsTemplate;\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | --help
      0 | -h
      0 | --version
      0 | -V
      2 | unknown
      0 | check ./good.xml ./old.xml --class-path ./ -cp ./ --profile a,b -Dkey=value -Dflag
      0 | check ./good.xml --no-classes --strict --verbose --format text
      0 | check ./good.xml -v --format=JSON
      1 | check ./old.xml --strict
      1 | check ./bad.xml
      1 | check ./absent.xml
      2 | check ./good.xml --format xml
      0 | graph ./good.xml --class-path ./ -cp ./ --profile a -Dkey=value --no-classes --why a
      0 | graph ./good.xml --format text
      0 | graph ./good.xml --format dot
      0 | graph ./good.xml --format mermaid
      0 | graph ./good.xml --format html
      1 | graph ./bad.xml
      2 | graph ./good.xml --why nobody
      0 | flatten ./good.xml --class-path ./ -cp ./ --profile a -Dkey=value --resolve
      1 | flatten ./bad.xml
      0 | migrate ./moved
      0 | migrate ./moved --write
      1 | migrate ./stuck
      2 | migrate ./absent
      0 | run ./good.xml --class-path ./ -cp ./ --profile a -Dkey=value
      1 | run ./bad.xml
      """)
  void eachFlagIsTakenAndGivesItsStatus(int status, String line) {
    assertThat(run(line).status()).isEqualTo(status);
  }

  @Test
  void theJsonKeepsItsFields() throws IOException {
    Outcome.write(
        folder.resolve("all.xml"), "<bean id='a' class='@Box' c:_0='#{1}' depends-on='aa'/>");
    String item =
        "\\{\"severity\":\"%s\",\"code\":\"%s\",\"message\":\"[^\"]+\",\"file\":\"[^\"]+\",\"line\":2,\"column\":\\d+,\"notes\":\\[[^]]*][^}]*}";
    assertThat(run("check ./all.xml --format json").out())
        .contains("\"errors\":1", "\"warnings\":0")
        .containsPattern("\"problems\":\\[" + String.format(item, "error", "unknown-bean"))
        .containsPattern("\"notChecked\":\\[" + String.format(item, "warning", "run-time"));
  }

  private Outcome run(String line) {
    return Outcome.of(
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("./") ? folder.resolve(word.substring(2)) : word)
            .toArray());
  }
}
