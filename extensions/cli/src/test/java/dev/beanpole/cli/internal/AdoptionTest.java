package dev.beanpole.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lets an old project take up the check. */
class AdoptionTest {
  private static final String OLD = "<bean id='a' class='@Pool' p:backup-ref='gone'/>";

  @TempDir Path folder;

  private Path file(String name, String elements) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Outcome.write(folder.resolve(name), elements);
  }

  @Test
  void aBaselineSurvivesMovedLinesAndFilesButNotANewProblem() throws IOException {
    Path baseline = folder.resolve("accepted.txt");
    assertThat(Outcome.of("check", file("beans.xml", OLD), "--baseline", baseline).status())
        .isEqualTo(2);
    assertThat(
            Outcome.of("check", file("beans.xml", OLD), "--baseline", baseline, "--update-baseline")
                .status())
        .isZero();
    assertThat(
            Outcome.of("check", file("moved/beans.xml", "\n\n " + OLD), "--baseline", baseline)
                .status())
        .isZero();
    assertThat(
            Outcome.of(
                    "check",
                    file("beans.xml", OLD + "\n" + OLD.replace("'a'", "'b'")),
                    "--baseline",
                    baseline)
                .out())
        .contains("bean 'b'", "1 error,")
        .doesNotContain("bean 'a'");
    assertThat(Outcome.of("check", file("beans.xml", ""), "--baseline", baseline).err())
        .contains("no longer needs: beans.xml | unknown-bean | bean 'a'");
  }

  @Test
  void aCodeCanBeIgnored() throws IOException {
    assertThat(Outcome.of("check", file("beans.xml", OLD), "--ignore", "cycle,unknown-bean"))
        .isEqualTo(
            new Outcome(
                0, "0 errors, 0 warnings, 0 not checked\n", "Ignored or in the baseline: 1\n"));
  }

  @Test
  void sarifNamesTheRuleAndThePlace() throws IOException {
    Path file = file("my beans.xml", OLD);
    assertThat(Outcome.of("check", file, "--format", "sarif").out())
        .contains(
            "\"version\":\"2.1.0\"",
            "\"rules\":[{\"id\":\"unknown-bean\"}]",
            "\"ruleId\":\"unknown-bean\",\"level\":\"error\"",
            "/my%20beans.xml\"},\"region\":{\"startLine\":2,");
    Path report = folder.resolve("reports/beans.sarif");
    assertThat(Outcome.of("check", file, "--sarif-file", report))
        .isEqualTo(Outcome.of("check", file));
    assertThat(report).hasContent(Outcome.of("check", file, "--format", "sarif").out());
  }

  @Test
  void onlyBeansThatNothingNamesAndThatDoNothingAreUnused() throws IOException {
    Outcome outcome =
        Outcome.of(
            "check",
            "--unused",
            "--strict",
            file(
                "beans.xml",
"""
<bean id='top' class='java.lang.Thread' c:_0='#{named.toString()}' depends-on='needed'/>
<bean id='needed' class='java.lang.Object'/> <bean id='named' class='java.lang.Object'/>
<bean id='starts' class='java.lang.Thread' init-method='start'/>
<util:list id='list'/> <context:property-placeholder/>"""));
    assertThat(outcome.status()).isZero();
    assertThat(
            outcome
                .out()
                .lines()
                .filter(line -> line.contains("hint:"))
                .map(line -> line.split("'", -1)[1]))
        .containsExactly("top", "list");
  }

  @Test
  void aChildSeesItsParentAndOtherContextsDoNot() throws IOException {
    String user = "<bean id='user' class='@Pool' p:backup-ref='pool'/>";
    assertThat(
            Outcome.of(
                    "check",
                    file(
                        "root.xml",
                        "<bean id='pool' class='@Pool'/><bean id='user' class='@Pool'/>"),
                    "--child",
                    file("child.xml", user),
                    "--context",
                    file("other.xml", user))
                .out())
        .contains("other.xml:2:", "1 error, 0 warnings");
  }

  @Test
  void webLocationsAndPropertiesFilesAreRead() throws IOException {
    file(
        "web/WEB-INF/a.xml", "<bean id='cart' class='@Pool' scope='session' p:backup-ref='pool'/>");
    Path keys =
        Files.writeString(
            folder.resolve("more.PROPERTIES"), "pool.(class)=java.lang.Thread\npool.nmae=x");
    assertThat(
            Outcome.of("check", "--web-root", folder.resolve("web"), "/WEB-INF/*.xml", keys).out())
        .contains("a.xml:2:", "more.PROPERTIES:2:1: error", "2 errors, 0 warnings");
  }

  @Test
  void timingsNameEachBeanAndTheChain() throws IOException {
    assertThat(
            Outcome.of(
                    "run",
                    "--timings",
                    file(
                        "beans.xml",
                        "<bean id='outer' class='java.lang.Object' depends-on='inner'/>\n<bean id='inner' class='java.lang.Object'/>"))
                .out())
        .containsPattern("ms  inner  \\(.*beans.xml:3\\)")
        .contains("ms: outer -> inner");
  }
}
