package dev.beanpole.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs Maven with a repository that holds the plugin as it would be installed. All else comes from
 * this machine's own repository.
 */
class MavenRunsIT {
  private static final String PLUGIN =
      "dev.beanpole:beanpole-maven-plugin:" + System.getProperty("plugin.version");
  private static final String BROKEN = "<bean id='t' class='java.lang.Thread' p:nmae='x'/>";

  @TempDir Path folder;

  private void pom(String module, String content) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(module)).resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>shop"
            + module
            + "</artifactId><version>1</version>"
            + content
            + "</project>");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toRealPath();
  }

  private Path beans(String name, String elements) throws IOException {
    return write(name, Beans.xml(elements).getContentAsString(UTF_8));
  }

  private String settings() throws IOException {
    return write(
            "settings.xml",
            "<settings><mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>"
                + Path.of(System.getProperty("downloaded")).toUri()
                + "</url></mirror></mirrors></settings>")
        .toString();
  }

  private String maven(int status, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(
                        System.getProperty("maven.home"),
                        "bin",
                        File.separator.equals("/") ? "mvn" : "mvn.cmd")
                    .toString(),
                "-B",
                "-s",
                settings(),
                "-Dmaven.repo.local=" + System.getProperty("repository")));
    Collections.addAll(command, arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().remove("MAVEN_BASEDIR");
    Process process = builder.start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isEqualTo(status);
    return log;
  }

  @Test
  void findsTheFilesReadsTheirCopiesAndNamesTheirSources() throws Exception {
    pom("", "");
    beans("src/main/resources/app.xml", "<import resource='parts/*.xml'/>");
    beans("target/classes/app.xml", "<import resource='parts/*.xml'/>");
    Path part = beans("src/main/resources/parts/a.xml", "<bean class='${filtered}'/>");
    beans("target/classes/parts/a.xml", BROKEN);
    write("src/main/resources/META-INF/beans.xml", "<beans><alternatives/></beans>");
    assertThat(maven(1, PLUGIN + ":check"))
        .containsPattern("Checking classpath:app.xml\\R")
        .contains("[ERROR] " + part + ":2:", "did you mean 'name'?", "1 error,");
    maven(
        0,
        PLUGIN + ":check",
        PLUGIN + ":graph",
        "-Dbeanpole.baseline=accepted.txt",
        "-Dbeanpole.updateBaseline",
        "-Dbeanpole.unused",
        "-Dbeanpole.sarif=target/report.sarif");
    assertThat(folder.resolve("accepted.txt")).content().startsWith("a.xml | unknown-property");
    assertThat(folder.resolve("target/report.sarif"))
        .content()
        .contains("\"uri\":\"src/main/resources/parts/a.xml\"");
    assertThat(folder.resolve("target/beanpole/graph.html")).content().contains("\"name\":\"t\"");
  }

  @Test
  void eachModuleOfAParallelBuildIsCheckedInItsOwnWay() throws Exception {
    pom(
        "",
        "<packaging>pom</packaging><modules><module>web</module><module>spring</module><module>set</module><module>none</module></modules>");
    pom("web", "");
    pom("none", "");
    write(
        "web/src/main/webapp/WEB-INF/web.xml",
        "<web-app><listener><listener-class>a.ContextLoaderListener</listener-class></listener><servlet><servlet-name>front</servlet-name><servlet-class>a.DispatcherServlet</servlet-class></servlet></web-app>");
    Path root =
        beans(
            "web/src/main/webapp/WEB-INF/applicationContext.xml",
            "<bean id='root' class='java.lang.Object' depends-on='page'/>");
    beans(
        "web/src/main/webapp/WEB-INF/front-servlet.xml",
        "<bean id='page' class='java.lang.Object' depends-on='root' scope='request'/>");
    pom(
        "spring",
        "<dependencies><dependency><groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>"
            + System.getProperty("spring.version")
            + "</version></dependency></dependencies>");
    write("spring/src/main/resources/bare.xml", "<beans><bean class='java.lang.Object'/></beans>");
    pom(
        "set",
        "<build><plugins><plugin><groupId>dev.beanpole</groupId><artifactId>beanpole-maven-plugin</artifactId><version>"
            + System.getProperty("plugin.version")
            + "</version><configuration><groups><group>a.xml</group><group>b.xml</group></groups><profiles><profile>live</profile></profiles><properties><age>old</age></properties></configuration></plugin></plugins></build>");
    beans(
        "set/a.xml",
        "<context:property-placeholder/><beans profile='live'><bean id='a' class='java.util.Date' p:time='${age}'/></beans>");
    beans("set/b.xml", "<bean id='a' class='java.lang.Object'/>");
    assertThat(maven(1, "-T4", "--fail-at-end", PLUGIN + ":check"))
        .contains(
            "[ERROR] " + root + ":2:",
            "[not-for-spring]",
            "the value of 'age'",
            "[WARNING] Found no bean file")
        .doesNotContain("front-servlet.xml:", "overridden-bean", "not marked as thread");
  }
}
