package dev.beanpole.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command of beanpole.jar in a JVM of its own. So modules share no system property and no
 * class loader, and Maven keeps none of a project's classes.
 */
record CommandLine(List<File> jars, Path workingFolder) {
  /** Returns the exit status. Without a file for the output, that goes to the lines too. */
  int run(List<String> arguments, @Nullable Path output, Consumer<String> lines)
      throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-Dpicocli.ansi=false",
                "-cp",
                jars.stream().map(File::toString).collect(Collectors.joining(File.pathSeparator)),
                "dev.beanpole.cli.internal.Main"));
    all.addAll(arguments);
    // A class path may be too long for a command line, and a property may be a secret.
    Path file = Files.createTempFile("beanpole", ".args");
    try {
      Files.write(
          file,
          all.stream().map(CommandLine::quoted).toList(),
          Charset.forName(System.getProperty("native.encoding")));
      ProcessBuilder builder =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(), "@" + file)
              .directory(workingFolder.toFile());
      Process process =
          (output == null
                  ? builder.redirectErrorStream(true)
                  : builder.redirectOutput(output.toFile()))
              .start();
      try (BufferedReader said =
          output == null ? process.inputReader(UTF_8) : process.errorReader(UTF_8)) {
        said.lines().forEach(lines);
        return process.waitFor();
      } finally {
        process.destroy();
      }
    } finally {
      Files.delete(file);
    }
  }

  private static String quoted(String argument) {
    return '"'
        + argument
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }
}
