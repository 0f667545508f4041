package dev.beanpole.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Java;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KotlinTest {
  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("App.kt"),
            """
        import dev.beanpole.annotation.*
        class Here { override fun toString() = "here" }
        class Absent
        data class Nullable(val here: Here?, val absent: Absent?)
        data class Defaults(val here: Here, val retries: Int = 3, val all: List<Absent> = listOf(), val name: String? = "x")
        data class AllDefaults(val here: Here? = null, val retries: Int = 3)
        data class Marked @Autowired constructor(val here: Here? = null)
        data class Needs(val absent: Absent)
        class Throws(val retries: Int = 3) { init { error("no " + retries) } }
        class Members {
          @Autowired private var absent: Absent? = null
          @Autowired lateinit var here: Here
          var called = false
          @Autowired fun take(absent: Absent?) { called = true }
          override fun toString() = "$absent $here $called"
        }
        open class Factory { fun make(here: Here, size: Long = 2) = "$here $size" }
        """);
    Java.run(
        "-cp",
        Java.CLASS_PATH,
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        "-no-stdlib",
        "-no-reflect",
        "-nowarn",
        "-cp",
        Java.CLASS_PATH,
        "-d",
        folder,
        source);
  }

  /**
   * Returns what all of many prototypes print, so that the shortcuts for hot ones are taken too.
   */
  private static Set<String> made(String attributes) throws IOException {
    try (var loader =
            new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, KotlinTest.class.getClassLoader());
        var context = new GenericXmlApplicationContext()) {
      context.setClassLoader(loader);
      context.load(
          Beans.xml(
              "<context:annotation-config/><bean class='Here'/><bean id='f' class='Factory'/><bean id='x' scope='prototype' "
                  + attributes
                  + "/>"));
      context.refresh();
      return Stream.generate(() -> context.getBean("x").toString())
          .limit(100)
          .collect(Collectors.toSet());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      class='Nullable'     | Nullable(here=here, absent=null)
      class='Defaults'     | Defaults(here=here, retries=3, all=[], name=x)
      class='Defaults' c:retries='5' | Defaults(here=here, retries=5, all=[], name=x)
      class='AllDefaults'  | AllDefaults(here=here, retries=3)
      class='Marked'       | Marked(here=here)
      class='Members'      | null here true
      factory-bean='f' factory-method='make' autowire='constructor' | here 2
      """)
  void whatIsNullableOrHasADefaultIsOptional(String attributes, String expected)
      throws IOException {
    assertThat(made(attributes)).containsExactly(expected);
  }

  @Test
  void anythingElseIsRequired() {
    assertThatThrownBy(() -> made("class='Needs'"))
        .hasMessageContaining("no bean is of type Absent");
  }

  @Test
  void aConstructorsOwnExceptionIsTheCause() {
    assertThatThrownBy(() -> made("class='Throws'")).cause().hasMessage("no 3");
  }
}
