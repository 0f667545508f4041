package dev.beanpole.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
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
import org.openjdk.jmh.annotations.Warmup;

/** Makes the prototype of {@link LookUps} by a factory method, for which there is no recipe. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public class GeneralPath {
  @Param({"beanpole", "spring"})
  public String side = "";

  private @Nullable Container container;

  @Setup
  public void start() {
    container = Container.start(side, "lookup.xml", false);
    container.getAll();
  }

  @TearDown
  public void check() {
    if (!((Order) prototypeByFactoryMethod()).isTwinOf((Order) prototypeByFactoryMethod()))
      throw new IllegalStateException(side + " built other objects");
  }

  @Benchmark
  public Object prototypeByFactoryMethod() {
    return requireNonNull(container).bean("orderByMethod");
  }
}
