package dev.beanpole.testing;

import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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

/**
 * Compiles and runs the examples of a page. A block whose first line is a comment with a file name
 * becomes that file. Any other Java block is run, and must print what its "prints:" comments say.
 * Any other XML block is loaded.
 */
public final class Examples {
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

  private final Path folder;

  private Examples(Path folder) {
    this.folder = folder;
  }

  /** Finds a page of the manual from any module's folder. */
  public static Path page(String name) {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("docs"))) folder = folder.getParent();
    return folder.resolve("docs").resolve(name);
  }

  public static void run(Path page, Path folder, String... morePackages) throws Exception {
    new Examples(folder).runAll(page, morePackages);
  }

  private void runAll(Path page, String... morePackages) throws Exception {
    String imports =
        "import java.util.*; import java.nio.file.*;"
            + Stream.concat(PACKAGES.stream(), Stream.of(morePackages))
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
