package dev.beanpole.samples.benchmarks;

/**
 * The program of a cold run. It prints the digest of its beans, and for "heap" the bytes in use.
 */
public final class Start {
  private Start() {}

  /** Takes a side, a file, and "factory", "context" or "heap". */
  public static void main(String[] arguments) {
    Container container =
        Container.start(arguments[0], arguments[1], arguments[2].equals("context"));
    System.out.println(container.getAll());
    if (arguments[2].equals("heap")) {
      for (int i = 0; i < 3; i++) System.gc();
      System.out.println(
          java.lang.management.ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      container.close();
    }
  }
}
