package dev.beanpole.samples.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Loads a file and makes every bean, in a JVM that has done so before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 4, time = 1)
public class Loading {
  @Param({"beanpole", "spring"})
  public String side = "";

  @Param({"start-1000", "autowired-5000"})
  public String file = "";

  @Benchmark
  public int load() {
    return Container.start(side, file + ".xml", false).getAll();
  }

  @TearDown
  public void check() {
    if (load()
        != Container.start(side.equals("spring") ? "beanpole" : "spring", file + ".xml", false)
            .getAll()) throw new IllegalStateException("the sides built different objects");
  }
}
