package dev.beanpole.cli.internal;

import static dev.beanpole.cli.internal.Outcome.write;
import static dev.beanpole.testing.Beans.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.ContextRefreshedEvent;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import dev.beanpole.testing.Sources;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"check", "graph", "flatten", "migrate", "run"})
  void eachCommandHasHelpAndRefusesWrongUsage(String command) {
    assertThat(Outcome.of(command, "--help"))
        .matches(help -> help.status() == 0 && help.out().startsWith("Usage: beanpole " + command));
    assertThat(Outcome.of(command).status()).isEqualTo(2);
    assertThat(Outcome.of(command, "--bogus", "x").status()).isEqualTo(2);
    assertThat(Outcome.of().status()).isEqualTo(2);
  }

  @Test
  void checkTakesClassesProfilesAndProperties() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Sources.compile(classes, "package app; public record Server(int port) {}").close();
    Path file =
        write(
            folder.resolve("beans.xml"),
            "<context:property-placeholder/><beans profile='web'><bean class='app.Server' c:port='${port}' singleton='true'/></beans>");
    assertThat(Outcome.of("check", file))
        .isEqualTo(new Outcome(0, "0 errors, 0 warnings, 0 not checked\n", ""));
    assertThat(Outcome.of("check", file, "--profile", "web").out())
        .contains("[unknown-class]", "[unresolved-placeholder]", "[legacy-form]");
    assertThat(
            Outcome.of("check", file, "--profile", "web", "-Dport=1", "--class-path", classes)
                .status())
        .isZero();
    assertThat(
            Outcome.of("check", file, "--profile", "web", "-Dport=x", "--class-path", classes)
                .status())
        .isEqualTo(1);
    assertThat(Outcome.of("check", file, "--profile", "web", "-Dport=x", "--no-classes").status())
        .isZero();
    assertThat(
            Outcome.of("check", file, "--profile", "web", "-Dport=x", "--no-classes", "--strict")
                .status())
        .isEqualTo(1);
    assertThat(System.getProperty("port")).isNull();
  }

  @Test
  void theReadmeShowsWhatCheckPrints() throws IOException {
    assertThat(Path.of("../../README.md"))
        .content(UTF_8)
        .containsIgnoringNewLines(
            Outcome.of("check", "../../docs/broken.xml").out().replace("../../docs", "docs"));
  }

  @Test
  void checkWritesJson() throws IOException {
    Path file =
        write(folder.resolve("beans.xml"), "<bean id='a&quot;' class='@Pool' depends-on='b'/>");
    assertThat(
            Outcome.of("check", "--format", "json", file)
                .out()
                .replace(file.toString().replace("\\", "\\\\"), "F"))
        .isEqualTo(
            """
        {"errors":1,"warnings":0,"problems":[{"severity":"error","code":"unknown-bean",\\
        "message":"bean 'a\\"', depends-on: no bean is named 'b'","file":"F","line":2,"column":1,"notes":[]}],"notChecked":[]}
        """
                .replace("\\\n", ""));
  }

  @Test
  void coloursOnlyTheHeadsOfProblems() {
    assertThat(new Console(System.out, System.err, true).paint("a.xml:1:2: error: x\n  error: y"))
        .isEqualTo("\033[1ma.xml:1:2: \033[31merror:\033[0m x\n  error: y");
  }

  @Test
  void flattenAppliesImportsProfilesAndParents() throws IOException {
    write(folder.resolve("base.xml"), "<bean id='base' abstract='true' class='@Pool' p:url='u'/>");
    Path file =
        write(
            folder.resolve("beans.xml"),
            """
        <import resource='base.xml'/>
        <bean id='pool' name='alias' parent='base'><property name='backup'><bean parent='base'/></property></bean>
        <beans profile='off'><bean id='pool' class='@Box'/></beans>""");
    String flat = Outcome.of("flatten", file).out();
    assertThat(flat).doesNotContain("parent=", "<import", "profile", "abstract");
    Pool pool = load(Beans.document(flat)).getBean("alias", Pool.class);
    assertThat(List.of(pool.url, pool.backup.url)).containsOnly("u");
  }

  @Test
  void flattenResolvesAndMasks() throws IOException {
    Files.writeString(folder.resolve("app.properties"), "size=8\napi.token=first\ntext=#{1}");
    Path file =
        write(
            folder.resolve("beans.xml"),
            """
        <util:properties id='inline'><prop key='pw'>two</prop></util:properties>
        <context:property-placeholder location='app.properties' properties-ref='inline'/>
        <bean id='a' class='@Pool' p:maximumPoolSize='${size}' p:url='x/${api.token}' p:password='${pw}'/>
        <bean class='@Pool' p:url='jdbc://me:third@host' p:password='fourth'/>
        <bean class='@Box' c:_0='${absent.secret:fifth}'/>
        <bean id='text' class='@Box' c:_0='${text}'/>""");
    assertThat(Outcome.of("flatten", file).out()).contains("${size}", "fourth");
    String flat = Outcome.of("flatten", "--resolve", file).out();
    assertThat(flat)
        .contains("\"8\"", "x/***", "#{'#'}{1}")
        .doesNotContain("first", "two", "third", "fourth", "fifth");
  }

  @Test
  void flattenPrintsNothingOfABrokenFile() throws IOException {
    Outcome outcome =
        Outcome.of("flatten", write(folder.resolve("beans.xml"), "<bean id='a' parent='absent'/>"));
    assertThat(outcome)
        .matches(
            it -> it.status() == 1 && it.out().isEmpty() && it.err().contains("[unknown-parent]"));
  }

  /** Says when it starts, ends and is closed. */
  public static class Worker implements AutoCloseable {

    public Worker(long millis) {
      Thread thread =
          new Thread(
              () -> {
                System.out.println("working");
                java.util.concurrent.locks.LockSupport.parkNanos(millis * 1_000_000);
                System.out.println("done");
              });
      thread.start();
    }

    @Override
    public void close() {
      System.out.println("closed");
    }
  }

  private Process run(long millis) throws IOException {
    Path file =
        write(
            folder.resolve("beans.xml"),
            "<bean class='"
                + Worker.class.getName()
                + "' c:_0='"
                + millis
                + "'/>"
                + (millis > 1000 ? "<bean class='" + Ready.class.getName() + "'/>" : ""));
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            file.toString())
        .start();
  }

  @Test
  void runWaitsForThreadsAndThenCloses() throws Exception {
    Process process = run(300);
    assertThat(process.inputReader().lines().toList()).containsExactly("working", "done", "closed");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void runReportsAFailedStart() throws IOException {
    assertThat(
            Outcome.of(
                "run",
                write(
                    folder.resolve("beans.xml"),
                    "<bean class='@Pool' p:url='bad' p:password='x'/>")))
        .matches(
            it ->
                it.status() == 1
                    && it.err().contains("[bean-threw]")
                    && it.err().contains("Pool.setUrl"));
  }

  /** Tells that the context is up. */
  public static class Ready implements ApplicationListener<ContextRefreshedEvent> {
    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
      System.out.println("ready");
    }
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void runClosesOnSigterm() throws Exception {
    Process process = run(60_000);
    BufferedReader out = process.inputReader();
    assertThat(List.of(out.readLine(), out.readLine()))
        .containsExactlyInAnyOrder("working", "ready");
    process.toHandle().destroy();
    assertThat(out.lines().toList()).containsExactly("closed");
  }

  @Test
  void aScanFindsOurOwnStereotypesThoughTheClassPathLacksThem(@TempDir Path classes)
      throws IOException {
    Sources.compile(classes, "package shop; @Service class Till { @Autowired Runnable missing; }")
        .close();
    Outcome outcome =
        Outcome.of(
            "check",
            "--class-path",
            classes,
            Outcome.write(
                classes.resolve("scan.xml"), "<context:component-scan base-package='shop'/>"));
    assertThat(outcome.out())
        .contains("bean 'till', field 'Till.missing': no bean is of type Runnable");
  }

  @Test
  void runStartsTheBeansOfAPropertiesFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("beans.properties"),
            "pool.(class)=dev.beanpole.testing.Pool\npool.url=bad\n");
    assertThat(Outcome.of("run", file))
        .matches(
            it ->
                it.status() == 1
                    && it.err().contains("beans.properties:2")
                    && it.err().contains("Pool.setUrl"));
    Files.writeString(file, "pool.(class)=dev.beanpole.testing.Pool\npool.url=good\n");
    assertThat(Outcome.of("run", "--timings", file))
        .matches(it -> it.status() == 0 && it.out().contains("pool"));
  }
}
