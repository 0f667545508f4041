package dev.beanpole.samples.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts 200 beans in 10 layers, each of which waits 20 ms in its init method. */
public final class Waiting {
  static final String BEANS =
      IntStream.range(0, 200)
          .mapToObj(
              i ->
                  "<bean id='bean%d' class='%s' init-method='open'%s/>\n"
                      .formatted(
                          i,
                          Waiting.class.getName(),
                          i < 20
                              ? ""
                              : " depends-on='bean%d,bean%d'"
                                  .formatted(i - 20, i / 20 * 20 - 20 + (i + 7) % 20)))
          .collect(Collectors.joining());

  private boolean open;

  public void open() throws InterruptedException {
    Thread.sleep(20);
    open = true;
  }

  public static void main(String[] arguments) {
    System.setProperty("beanpole.startThreads", "32");
    Table.head("200 waiting beans, ms", "Beanpole", "Spring", "Times faster");
    double ours = median("beanpole");
    double theirs = median("spring");
    Table.row("32 threads", ours, theirs, theirs / ours);
  }

  private static double median(String side) {
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      try (Container container = Container.start(side, "waiting.xml", true)) {
        times.add((System.nanoTime() - start) / 1e6);
        if (!Stream.of(container.names()).allMatch(name -> ((Waiting) container.bean(name)).open))
          throw new IllegalStateException(side + " left a bean closed");
      }
    }
    return Table.median(times);
  }
}
