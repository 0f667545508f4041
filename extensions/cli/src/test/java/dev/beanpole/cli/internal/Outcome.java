package dev.beanpole.cli.internal;

import static dev.beanpole.testing.Beans.xml;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a command did. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.execute(
            new Console(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(
        status,
        out.toString(UTF_8).replace(System.lineSeparator(), "\n"),
        err.toString(UTF_8).replace(System.lineSeparator(), "\n"));
  }

  static Path write(Path file, String elements) throws IOException {
    return Files.write(file, xml(elements).getContentAsByteArray());
  }
}
