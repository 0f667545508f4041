package dev.beanpole;

import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the examples of each page. A block whose first line is a comment with a file
 * name becomes that file. Any other Java block is run, and must print what its "prints:" comments
 * say. Any other XML block is loaded.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|xml|properties)\n(.*?)^```");
  private static final Pattern FILE_NAME =
      Pattern.compile("\\A(?://|<!--|#) ([\\w/.-]+\\.\\w+)(?: -->)?\n");
  private static final Pattern PRINTS = Pattern.compile("// prints: (.*)");
  private static final List<String> PACKAGES =
      List.of(
          "annotation",
          "config",
          "context",
          "convert",
          "definition",
          "env",
          "error",
          "factory",
          "io",
          "lifecycle",
          "xml",
          "xml.namespace");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    assertThat(
            Pattern.compile("]\\((?!https?:)([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)))
                .filter(Files::notExists))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRun(Path page) throws Exception {
    String imports =
        "import java.util.*; import java.nio.file.*;"
            + PACKAGES.stream()
                .map(name -> "import dev.beanpole." + name + ".*;")
                .collect(Collectors.joining());
    List<String> sources =
        new ArrayList<>(List.of("-parameters", "-proc:none", "-d", folder.toString()));
    List<String> programs = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      Matcher named = FILE_NAME.matcher(block.group(2));
      String text = block.group(2);
      if (named.find()) {
        Path file =
            write(
                named.group(1),
                block.group(1).equals("java")
                    ? text.replaceFirst("(?m)^package .*;|\\A(?!(?s).*^package )", "$0" + imports)
                    : text);
        if (block.group(1).equals("java")) sources.add(file.toString());
      } else if (block.group(1).equals("java")) {
        sources.add(
            write(
                    "Example" + programs.size() + ".java",
                    imports
                        + "public class Example"
                        + programs.size()
                        + " { public static void run() throws Exception {\n"
                        + text
                        + "}}")
                .toString());
        programs.add(text);
      } else if (text.startsWith("<b")) {
        assertThat(
                load(text.startsWith("<beans") ? Beans.document(text) : xml(text))
                    .getBeanDefinitionNames())
            .isNotEmpty();
      }
    }
    if (sources.size() > 4)
      assertThat(
              javax.tools.ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, sources.toArray(String[]::new)))
          .as("javac")
          .isZero();
    for (int i = 0; i < programs.size(); i++)
      assertThat(run("Example" + i))
          .isEqualTo(PRINTS.matcher(programs.get(i)).results().map(line -> line.group(1)).toList());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> run(String program) throws Exception {
    PrintStream console = System.out;
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass(program).getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
      Thread.currentThread().setContextClassLoader(before);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
