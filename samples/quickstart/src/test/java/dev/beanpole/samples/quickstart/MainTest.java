package dev.beanpole.samples.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.xml.XmlBeanChecker;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void greetsWithTheImportAndThePropertiesFile() {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Main.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(UTF_8).strip()).isEqualTo("Hello, beans and world!");
  }

  @Test
  void theBeanFilesCheckClean() {
    XmlBeanChecker.Report report = new XmlBeanChecker().check("classpath:beans.xml");
    assertThat(report.problems()).isEmpty();
    assertThat(report.notChecked()).isEmpty();
  }
}
