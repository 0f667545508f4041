package dev.beanpole.samples.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

/** Makes the prototypes of ordinary applications, in a context. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class Prototypes {
  @Param({"beanpole", "spring"})
  public String side = "";

  @Param({
    "processor",
    "factoryMethod",
    "utilList",
    "product",
    "arguments",
    "expression",
    "overloadedSetter",
    "path",
    "annotations"
  })
  public String file = "";

  private Supplier<Object> request = Object::new;

  @Setup
  public void start() {
    Container container = Container.start(side, file + "-" + side + ".xml", true);
    Object shop = container.bean("shop");
    request =
        file.equals("arguments")
            ? () -> container.bean("made", shop)
            : () -> container.bean("made");
  }

  @TearDown
  public void check() {
    if (!((Order) make()).isTwinOf((Order) make()))
      throw new IllegalStateException(side + " built other objects");
  }

  @Benchmark
  public Object make() {
    return request.get();
  }
}
