package dev.beanpole.samples.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Asks a container of 1,000 beans for one of them. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class LookUps {
  @Param({"beanpole", "spring", "guice", "hand"})
  public String side = "";

  private Peers.Side beans = Peers.byHand();

  @Setup
  public void start() {
    if (!side.equals("hand"))
      beans =
          side.equals("guice")
              ? Peers.guice()
              : Peers.of(Container.start(side, "lookup.xml", false));
  }

  @TearDown
  public void check() {
    if (byName() != byType() || !((Order) prototype()).isTwinOf((Order) prototype()))
      throw new IllegalStateException(side + " built other objects");
  }

  @Benchmark
  public Object byName() {
    return beans.byName().get();
  }

  @Benchmark
  public Object byType() {
    return beans.byType().get();
  }

  @Benchmark
  public Object prototype() {
    return beans.prototype().get();
  }

  @Benchmark
  @Threads(2)
  public Object byNameFromTwoThreads() {
    return byName();
  }

  @Benchmark
  @Threads(2)
  public Object prototypeFromTwoThreads() {
    return prototype();
  }
}
