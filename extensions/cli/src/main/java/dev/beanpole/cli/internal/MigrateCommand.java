package dev.beanpole.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.beanpole.cli.internal.migrate.Migration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code migrate}: moves sources from Spring's names to ours. */
@Command(
    name = "migrate",
    description =
        "Shows the diff that moves Java sources from Spring's imports to Beanpole's, and lists what Beanpole lacks.")
final class MigrateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "The folder of the sources and bean files.")
  Path folder = Path.of("");

  @Option(names = "--write", description = "Applies the diff.")
  boolean write;

  @Option(
      names = "--keep-spring",
      description =
          "Changes only the container's own types, for a program that keeps Spring's libraries.")
  boolean keepSpring;

  @CommandLine.Spec @Nullable CommandSpec command;

  MigrateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(folder))
      throw new CommandLine.ParameterException(
          requireNonNull(command).commandLine(), "'" + folder + "' is not a folder");
    Migration migration = Migration.of(folder, keepSpring);
    console.out().writeBytes(migration.diff());
    if (write) migration.write();
    migration.lacks().forEach(console.err()::println);
    int changed = migration.changes().size();
    console
        .err()
        .println(
            changed
                + (changed == 1 ? " file " : " files ")
                + (write ? "changed, " : "to change, ")
                + migration.lacks().size()
                + " left to you"
                + (write || changed == 0 ? "" : "; --write applies the diff"));
    migration.verdict().forEach(console.err()::println);
    return migration.lacks().isEmpty() ? 0 : 1;
  }
}
