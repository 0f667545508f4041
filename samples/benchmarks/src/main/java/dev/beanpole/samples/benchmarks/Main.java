package dev.beanpole.samples.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Runs the benchmarks. */
public final class Main {
  private Main() {}

  /**
   * Takes a folder to work in, and parts: cold, archives, size, warm, growth, waiting, or a JMH
   * benchmark's name.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]);
    new Workload(folder).write();
    Processes processes = new Processes(folder);
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors");
    for (String part : arguments[1].split(",", -1)) {
      switch (part) {
        case "cold" -> processes.cold();
        case "archives" -> processes.archives();
        case "waiting" -> processes.run(Waiting.class);
        case "size" -> processes.size();
        case "growth" -> processes.run(Growth.class);
        default -> processes.run(Warm.class, part.equals("warm") ? ".*" : part);
      }
    }
  }
}
