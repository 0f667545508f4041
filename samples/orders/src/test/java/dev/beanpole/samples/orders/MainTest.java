package dev.beanpole.samples.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.xml.XmlBeanChecker;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void writesRowsReadsThemBackAndCashesUpBeforeThePoolCloses() throws SQLException {
    assertThat(run())
        .containsExactly(
            "packing 3 x runner beans",
            "receipt for 3 x runner beans",
            "packing 12 x bamboo poles",
            "receipt for 12 x bamboo poles",
            "#1 3 x runner beans = 7.20",
            "#2 12 x bamboo poles = 10.20",
            "takings: 17.40");
  }

  @Test
  void closesThePoolSoThatTheInMemoryDatabaseIsGone() throws SQLException {
    assertThat(run()).isEqualTo(run());
  }

  @Test
  void theQuietProfileLeavesTheListenerOut() throws SQLException {
    System.setProperty("spring.profiles.active", "quiet");
    try {
      assertThat(run()).hasSize(5).noneMatch(line -> line.startsWith("packing"));
    } finally {
      System.clearProperty("spring.profiles.active");
    }
  }

  private static List<String> run() throws SQLException {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Main.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8).lines().toList();
  }

  @Test
  void theBeanFilesCheckClean() {
    XmlBeanChecker.Report report = new XmlBeanChecker().check("classpath:orders.xml");
    assertThat(report.problems()).isEmpty();
    // A check matches the pointcut, but makes no proxy.
    assertThat(report.notChecked())
        .singleElement()
        .asString()
        .contains("AutoProxyCreator' is not run");
  }
}
