package dev.beanpole.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks whose names match a pattern, and prints a row for each. */
public final class Warm {
  private Warm() {}

  public static void main(String[] arguments) throws RunnerException {
    Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
    for (RunResult result :
        new Runner(
                new OptionsBuilder()
                    .include(arguments[0])
                    .forks(2)
                    // Code that allocates is many times slower until the heap has stopped growing.
                    .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run()) {
      String work =
          result.getPrimaryResult().getLabel()
              + (result.getParams().getParamsKeys().contains("file")
                  ? " " + result.getParams().getParam("file")
                  : "")
              + ", "
              + result.getPrimaryResult().getScoreUnit();
      rows.computeIfAbsent(work, unused -> new HashMap<>())
          .put(
              result.getParams().getParam("side"),
              result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    Table.head("Warm", "Beanpole", "Spring", "Times faster", "Guice", "By hand");
    rows.forEach(
        (work, scores) ->
            Table.row(
                work,
                scores.get("beanpole"),
                scores.get("spring"),
                requireNonNull(scores.get("spring")) / requireNonNull(scores.get("beanpole")),
                scores.get("guice"),
                scores.get("hand")));
  }
}
