package dev.beanpole.samples.bookshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Times new JVMs that run the shop on each container, in alternation. */
public final class ColdStart {
  private static final int ROUNDS = 41;

  private ColdStart() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    long[] ours = new long[ROUNDS];
    long[] springs = new long[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ours[round] = millis(Main.class);
      springs[round] = millis(OnSpring.class);
    }
    Arrays.sort(ours);
    Arrays.sort(springs);
    System.out.println(
        "Beanpole " + ours[ROUNDS / 2] + " ms, Spring " + springs[ROUNDS / 2] + " ms");
  }

  private static long millis(Class<?> main) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) throw new IOException(main + " failed");
    return (System.nanoTime() - start) / 1_000_000;
  }
}
