package dev.beanpole.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwitchesTest {
  @TempDir Path folder;

  private void with(String file, Runnable action) throws IOException {
    Files.writeString(folder.resolve("spring.properties"), file);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      action.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static Object value(String text) {
    try (var context =
        Beans.context(
            "<context:property-placeholder/><bean id='a' class='java.lang.String' c:_0='"
                + text
                + "'/>")) {
      return context.getBean("a");
    }
  }

  @Test
  void theFileChoosesTheEscapeAndOutranksTheSystem() throws IOException {
    String key = "spring.placeholder.escapeCharacter.default";
    with(
        key + "=",
        () ->
            Beans.withProperty(
                key, "~", () -> assertThat(value("\\${x:a} ~${x:a}")).isEqualTo("\\a ~a")));
    assertThat(value("\\${x:a}")).isEqualTo("${x:a}");
  }

  @Test
  void itCanHideTheEnvironmentVariables() throws IOException {
    assertThat(value("${BEANPOLE_TEST_URL:none}")).isEqualTo("from the environment");
    with(
        "spring.getenv.ignore=true",
        () -> {
          assertThat(value("${BEANPOLE_TEST_URL:none} #{systemEnvironment.size()}"))
              .isEqualTo("none 0");
          assertThat(
                  Beans.factory(
                          "<bean class='dev.beanpole.config.PropertyPlaceholderConfigurer'/><bean id='a' class='java.lang.String' c:_0='${BEANPOLE_TEST_URL:none}'/>")
                      .getBean("a"))
              .isEqualTo("none");
        });
  }

  @Test
  void itCanAllowLongerExpressions() throws IOException {
    String expression = "#{\"" + "a".repeat(15_000) + "\"}";
    assertThat(Beans.failure(() -> value(expression))).hasMessageContaining("expressionLength");
    with(
        "spring.context.expression.maxLength=20000",
        () -> assertThat(value(expression)).isEqualTo("a".repeat(15_000)));
  }
}
