package dev.beanpole.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** Compiles classes that must not be on the tests' own class path. */
public final class Sources {
  private Sources() {}

  /** Each source declares one top-level type, and sees the annotations without an import. */
  public static URLClassLoader compile(Path folder, String... sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-parameters",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    for (String source : sources) {
      Matcher name = Pattern.compile("(?:class|interface|record|enum) (\\w+)").matcher(source);
      assertThat(name.find()).isTrue();
      Path file = Files.createTempDirectory(folder, "source").resolve(name.group(1) + ".java");
      arguments.add(
          Files.writeString(file, source.replaceFirst(";", "; import dev.beanpole.annotation.*;"))
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()});
  }
}
