package dev.beanpole;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  // Their examples need an extension, whose own tests run them.
  private static final List<String> OF_EXTENSIONS = List.of("aop.md", "web.md", "build.md");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> corePages() throws IOException {
    return pages().stream()
        .filter(page -> !OF_EXTENSIONS.contains(page.getFileName().toString()))
        .toList();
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
  @MethodSource("corePages")
  void examplesRun(Path page) throws Exception {
    Examples.run(page, folder);
  }
}
