package dev.beanpole.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares the cost of 2,000 and of 20,000 beans, from loading to destruction. */
public final class Growth {
  private static final int WARM_UP = 15;
  private static final int ROUNDS = 21;

  private Growth() {}

  public static void main(String[] arguments) {
    Table.head("Growth, ms", "2,000 beans", "20,000 beans", "Times the cost");
    // Each round has every file, so that compiling or a growing heap does not fall on one of them.
    Map<String, List<Double>> times = new HashMap<>();
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      for (String shape : Workload.SHAPES) {
        for (String file : List.of(shape + "-2000.xml", shape + "-20000.xml")) {
          double time = time(file);
          if (round >= 0) times.computeIfAbsent(file, unused -> new ArrayList<>()).add(time);
        }
      }
    }
    for (String shape : Workload.SHAPES) {
      double few = Table.median(requireNonNull(times.get(shape + "-2000.xml")));
      double many = Table.median(requireNonNull(times.get(shape + "-20000.xml")));
      Table.row(shape, few, many, many / few);
    }
    // Last, so that Spring's code does not share in the warming up.
    for (String shape : Workload.SHAPES) {
      if (start("beanpole", shape + "-2000.xml").getAll()
          != start("spring", shape + "-2000.xml").getAll())
        throw new IllegalStateException("the sides built different objects: " + shape);
    }
  }

  private static double time(String file) {
    long start = System.nanoTime();
    try (Container container = start("beanpole", file)) {
      container.getAll();
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** Spring follows annotations only in a context. */
  private static Container start(String side, String file) {
    return Container.start(side, file, file.startsWith("qualified"));
  }
}
