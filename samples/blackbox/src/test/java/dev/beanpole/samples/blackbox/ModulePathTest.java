package dev.beanpole.samples.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application that is a named module, with an aspect on a class of its own. */
class ModulePathTest {
  private static final String LIBRARY =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(
              entry ->
                  entry.matches(
                      ".*(container-(core|xml|aop)|extensions.aop|asm-\\d|jspecify|aopalliance-|aspectjweaver|objenesis|woodstox).*"))
          .collect(Collectors.joining(File.pathSeparator));

  @TempDir Path folder;

  @Test
  void anAspectAdvisesAClassInAnOpenPackage() throws Exception {
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires dev.beanpole.xml; opens app; }");
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
        package app;
        public class Main {
          public void work() { System.out.print("work"); }
          public static class Log { public void note() { System.out.print("before "); } }
          public static void main(String[] arguments) {
            new dev.beanpole.xml.ClassPathXmlApplicationContext("app/beans.xml").getBean(Main.class).work();
          }
        }""");
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-p",
                    LIBRARY,
                    "-d",
                    classes.toString(),
                    module.toString(),
                    main.toString()))
        .isZero();
    Files.writeString(
        classes.resolve("app/beans.xml"),
        """
        <beans xmlns:aop="http://www.springframework.org/schema/aop">
          <bean class="app.Main"/>
          <bean id="log" class="app.Main$Log"/>
          <aop:config>
            <aop:aspect ref="log"><aop:before method="note" pointcut="execution(* work())"/></aop:aspect>
          </aop:config>
        </beans>""");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                LIBRARY + File.pathSeparator + classes,
                "-m",
                "app/app.Main")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("before work");
    assertThat(process.waitFor()).isZero();
  }
}
