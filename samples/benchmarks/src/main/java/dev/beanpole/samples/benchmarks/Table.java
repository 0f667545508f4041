package dev.beanpole.samples.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints results as Markdown tables. */
final class Table {
  private Table() {}

  static void head(String... titles) {
    System.out.println(
        "\n| " + String.join(" | ", titles) + " |\n|" + " --- |".repeat(titles.length));
  }

  static void row(String work, @Nullable Double... figures) {
    System.out.println(
        Stream.of(figures)
            .map(
                figure ->
                    figure == null
                        ? ""
                        : String.format(Locale.ROOT, figure < 100 ? "%.1f" : "%,.0f", figure))
            .collect(Collectors.joining(" | ", "| " + work + " | ", " |")));
  }

  static double median(List<Double> samples) {
    return samples.stream().sorted().toList().get(samples.size() / 2);
  }
}
