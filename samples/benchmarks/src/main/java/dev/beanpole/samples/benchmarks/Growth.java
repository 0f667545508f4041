package dev.beanpole.samples.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Compares the cost of 2,000 and of 20,000 beans, from loading to destruction. */
public final class Growth {
  private static final int WARM_UP = 5;
  private static final int ROUNDS = 9;

  private Growth() {}

  public static void main(String[] arguments) {
    Table.head("Growth, ms", "2,000 beans", "20,000 beans", "Times the cost");
    // Otherwise the first shape's small file would pay for compiling, and flatter its ratio.
    for (int round = 0; round < 30 * Workload.SHAPES.size(); round++)
      time(Workload.SHAPES.get(round % Workload.SHAPES.size()) + "-2000.xml");
    for (String shape : Workload.SHAPES) {
      List<Double> small = new ArrayList<>();
      List<Double> large = new ArrayList<>();
      for (int round = 0; round < WARM_UP + ROUNDS; round++) {
        small.add(time(shape + "-2000.xml"));
        large.add(time(shape + "-20000.xml"));
      }
      double few = Table.median(small.subList(WARM_UP, small.size()));
      double many = Table.median(large.subList(WARM_UP, large.size()));
      Table.row(shape, few, many, many / few);
    }
    // Last, so that Spring's code does not share in the warming up.
    for (String shape : Workload.SHAPES) {
      if (Container.start("beanpole", shape + "-2000.xml", false).getAll()
          != Container.start("spring", shape + "-2000.xml", false).getAll())
        throw new IllegalStateException("the sides built different objects: " + shape);
    }
  }

  private static double time(String file) {
    long start = System.nanoTime();
    try (Container container = Container.start("beanpole", file, false)) {
      container.getAll();
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
