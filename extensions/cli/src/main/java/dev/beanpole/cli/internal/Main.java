package dev.beanpole.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.error.BeansException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of beanpole.jar. */
@Command(
    name = "beanpole",
    description = "Checks, draws, flattens, migrates and runs Spring-style bean files.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:fine", "1:problems found", "2:wrong usage"})
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
    // The formats declare UTF-8, whatever the locale says.
    System.exit(
        execute(
            new Console(
                new PrintStream(System.out, true, UTF_8),
                new PrintStream(System.err, true, UTF_8),
                CommandLine.Help.Ansi.AUTO.enabled()),
            arguments));
  }

  static int execute(Console console, String... arguments) {
    return new CommandLine(new Main())
        .addSubcommand(new CheckCommand(console))
        .addSubcommand(new GraphCommand(console))
        .addSubcommand(new FlattenCommand(console))
        .addSubcommand(new MigrateCommand(console))
        .addSubcommand(new RunCommand(console))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExecutionExceptionHandler(
            (thrown, command, parsed) -> {
              if (thrown instanceof BeansException failure) console.report(failure.getProblems());
              else if (thrown instanceof IOException) console.err().println("error: " + thrown);
              else throw thrown;
              return 1;
            })
        .execute(arguments);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Beanpole " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
