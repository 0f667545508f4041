package dev.beanpole.samples.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Starts JVMs with default flags, and measures them from outside. */
record Processes(Path workload) {
  private static final int ROUNDS = 15;
  private static final List<String> SIDES = List.of("beanpole", "spring");

  /** Times both sides in alternation, so that a busy spell of the machine slows both. */
  void cold() throws IOException, InterruptedException {
    Table.head("New JVM to exit, ms", "Beanpole", "Spring", "Times faster");
    for (String mode : List.of("factory", "context")) {
      for (int count : List.of(10, 1_000, 10_000))
        compare(
            String.format(Locale.ROOT, "%s, %,d beans", mode, count),
            "start-" + count,
            mode,
            side -> List.of());
    }
    compare("500 annotated classes", "scan-SIDE", "context", side -> List.of());
    compare("1,000 beans and an aspect", "aspect", "context", side -> List.of());
  }

  /**
   * Trains a class-data archive for each side, or from Java 25 an AOT cache, and starts with it.
   */
  void archives() throws IOException, InterruptedException {
    boolean aot = Runtime.version().feature() >= 25;
    Table.head(
        aot ? "With an AOT cache, ms" : "With a class-data archive, ms",
        "Beanpole",
        "Spring",
        "Times faster");
    for (String side : SIDES)
      start(
          side,
          "start-1000",
          "context",
          List.of(
              "-Xlog:disable",
              (aot ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=")
                  + workload
                  + "-"
                  + side
                  + ".cache"));
    compare(
        "context, 1,000 beans",
        "start-1000",
        "context",
        side ->
            List.of(
                (aot ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=")
                    + workload
                    + "-"
                    + side
                    + ".cache",
                aot ? "-XX:AOTMode=on" : "-Xshare:on"));
  }

  private void compare(String title, String file, String mode, Function<String, List<String>> flags)
      throws IOException, InterruptedException {
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
    Set<List<String>> digests = new HashSet<>();
    for (int run = 0; run < ROUNDS * 2; run++) {
      String side = SIDES.get(run % 2);
      long start = System.nanoTime();
      digests.add(start(side, file, mode, flags.apply(side)));
      times.get(run % 2).add((System.nanoTime() - start) / 1e6);
    }
    if (digests.size() > 1) throw new IllegalStateException("the sides built different objects");
    double ours = Table.median(times.get(0));
    double theirs = Table.median(times.get(1));
    Table.row(title, ours, theirs, theirs / ours);
  }

  void size() throws IOException, InterruptedException {
    Table.head("Size", "Beanpole", "Spring");
    Table.row(
        "heap kept per bean at 10,000 beans, bytes",
        heapPerBean("beanpole"),
        heapPerBean("spring"));
    Table.row("jars, kB", jarSize("beanpole"), jarSize("spring"));
  }

  private double heapPerBean(String side) throws IOException, InterruptedException {
    return (Long.parseLong(start(side, "start-10000", "heap", List.of()).get(1))
            - Long.parseLong(start(side, "start-10", "heap", List.of()).get(1)))
        / 9_990.0;
  }

  private static double jarSize(String side) {
    return jars(side, false).stream().mapToLong(jar -> new File(jar).length()).sum() / 1000.0;
  }

  /** Returns what an application of that side has on its class path. */
  private static List<String> jars(String side, boolean aspects) {
    String names =
        (side.equals("spring")
                ? "spring-(?!web)|commons-logging|micrometer-|jspecify"
                : "container-(core|xml)|asm-|jspecify")
            + (!aspects
                ? ""
                : side.equals("spring") ? "|aspectj" : "|aspectj|container-aop|aopalliance");
    return classPath().stream()
        .filter(entry -> new File(entry).getName().matches("(" + names + ").*\\.jar"))
        .toList();
  }

  private static List<String> classPath() {
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
  }

  /** The classes are all in jars, as an archive needs them. */
  private List<String> start(String side, String file, String mode, List<String> flags)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        java(
            jars(side, file.equals("aspect")),
            Start.class,
            side,
            file.replace("SIDE", side) + ".xml",
            mode);
    builder.command().addAll(1, flags);
    Process process = builder.start();
    List<String> lines = process.inputReader().lines().toList();
    await(process);
    return lines;
  }

  /** Runs a program that has every side and the workload on its class path. */
  void run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    await(
        java(classPath(), main, arguments).redirectOutput(ProcessBuilder.Redirect.INHERIT).start());
  }

  private ProcessBuilder java(List<String> path, Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, path) + File.pathSeparator + workload + ".jar",
                main.getName()));
    Collections.addAll(command, arguments);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  private static void await(Process process) throws IOException, InterruptedException {
    if (process.waitFor() != 0) throw new IOException("a benchmark failed");
  }
}
