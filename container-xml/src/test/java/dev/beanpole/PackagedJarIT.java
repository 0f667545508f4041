package dev.beanpole;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.testing.Sources;
import dev.beanpole.xml.XmlBeanFactory;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;

/** Uses the jars as an application gets them. */
class PackagedJarIT {
  private static final String MAIN =
      """
      package app;
      public class Main {
        public static void main(String[] arguments) {
          var resource = new dev.beanpole.io.ClassPathResource("beans.xml");
          System.out.println(new dev.beanpole.xml.XmlBeanFactory(resource).getBean("thread", Thread.class).getName());
        }
      }""";

  @TempDir Path folder;

  @BeforeEach
  void writeApplication() throws IOException {
    Sources.compile(folder, MAIN).close();
    Files.writeString(folder.resolve("app.properties"), "name=worker");
    Files.writeString(
        folder.resolve("beans.xml"),
        """
        <beans>
          <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer">
            <property name="location" value="classpath:app.properties"/>
          </bean>
          <bean id="thread" class="java.lang.Thread">
            <property name="name" value="${name}"/>
          </bean>
        </beans>""");
  }

  @Test
  void runsOnTheModulePath() throws Exception {
    assertThat(
            run(
                "-p",
                jars(),
                "--add-modules",
                "dev.beanpole.xml",
                "-cp",
                folder.toString(),
                "app.Main"))
        .containsExactly("worker");
  }

  @Test
  void aPlainStartLoadsNothingThatItDoesNotNeed() throws Exception {
    List<String> lines =
        run("-Xlog:class+load::none", "-cp", jars() + File.pathSeparator + folder, "app.Main");
    assertThat(lines).contains("worker");
    assertThat(lines)
        .filteredOn(
            line ->
                line.matches(
                    "(java.beans|java.util.logging|org.objectweb|org.w3c)\\..*|dev.beanpole.*Lambda.*"))
        .filteredOn(line -> !line.contains(".woodstox."))
        .isEmpty();
    // Each class is about a third of a millisecond of every start.
    assertThat(lines)
        .filteredOn(line -> line.matches("dev\\.beanpole\\.(?!xml.internal.(woodstox|stax2)).*"))
        .hasSizeBetween(100, 215);
  }

  @Test
  void leavesTheApplicationsXmlParserAlone() {
    assertThat(XMLInputFactory.newFactory()).hasSameClassAs(XMLInputFactory.newDefaultFactory());
    assertThatThrownBy(() -> Class.forName("com.ctc.wstx.stax.WstxInputFactory"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void theJarsKeepToTheirBudget() throws Exception {
    assertThat(files()).allMatch(File::isFile);
    assertThat(files().stream().mapToLong(File::length).sum()).isLessThanOrEqualTo(3_300_000);
  }

  private static List<File> files() throws URISyntaxException {
    List<File> files = new ArrayList<>();
    for (Class<?> type :
        List.of(XmlBeanFactory.class, BeanFactory.class, ClassReader.class, NullMarked.class))
      files.add(new File(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    return files;
  }

  private static String jars() throws URISyntaxException {
    return String.join(File.pathSeparator, files().stream().map(File::toString).toList());
  }

  private static List<String> run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).isZero();
    return lines;
  }
}
