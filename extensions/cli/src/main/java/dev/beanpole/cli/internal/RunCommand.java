package dev.beanpole.cli.internal;

import dev.beanpole.definition.PropertiesBeanDefinitionReader;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.xml.GenericXmlApplicationContext;
import dev.beanpole.xml.internal.check.CheckedFiles;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code run}: starts a context and waits for it. */
@Command(
    name = "run",
    description =
        "Starts a context, and closes it when its threads end or the process is told to stop.")
final class RunCommand implements Callable<Integer> {
  private final Console console;
  @Mixin BeanFiles files = new BeanFiles();

  @Option(
      names = "--timings",
      description = "Prints the slowest beans and the longest chain of them.")
  boolean timed;

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (BeanFiles.Opened opened = files.open(console);
        GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
      context.setResourceLoader(opened.resources());
      context.setEnvironment(opened.environment());
      Timings timings = new Timings();
      if (timed) context.setApplicationStartup(timings);
      context.load(
          opened.locations().stream()
              .filter(location -> !CheckedFiles.isProperties(location))
              .toArray(String[]::new));
      new PropertiesBeanDefinitionReader(context)
          .loadBeanDefinitions(
              opened.locations().stream()
                  .filter(CheckedFiles::isProperties)
                  .toArray(String[]::new));
      context.registerShutdownHook();
      try {
        context.refresh();
      } catch (BeansException e) {
        console.report(e.getProblems());
        if (e.getProblems().get(0).code().equals("bean-threw") && e.getCause() != null)
          printTrace(e.getCause());
        return 1;
      } catch (RuntimeException e) {
        // A post-processor's or a listener's own exception passes the container as it is.
        console
            .err()
            .println(
                "error: "
                    + Container.of(context.getBeanFactory()).diagnostics().scrub(e.toString()));
        printTrace(e);
        return 1;
      }
      if (timed) timings.report(context.getBeanFactory()).forEach(console.out()::println);
      // A thread may start another before it ends.
      for (List<Thread> busy = busy(before); !busy.isEmpty(); busy = busy(before))
        busy.get(0).join();
      return 0;
    }
  }

  /** Without the exception's message, which the problem has shown with its secrets masked. */
  private void printTrace(Throwable thrown) {
    Stream.of(thrown.getStackTrace())
        .takeWhile(frame -> !frame.getClassName().matches("dev\\.beanpole\\.(.*\\.)?internal\\..*"))
        .forEach(frame -> console.err().println("    at " + frame));
  }

  private static List<Thread> busy(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.isDaemon() && !before.contains(thread))
        .toList();
  }
}
