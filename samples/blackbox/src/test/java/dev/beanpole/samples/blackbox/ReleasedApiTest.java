package dev.beanpole.samples.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public packages to released-api.txt, for compiled programs and for their sources. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

  @Test
  void whatWasReleasedStays() throws IOException {
    List<Class<?>> types = ApiFacts.publicTypes();
    Map<String, Set<String>> released = read();
    assertThat(released).hasSizeGreaterThan(100);
    List<String> breaks = new ArrayList<>();
    released.forEach(
        (name, facts) ->
            types.stream()
                .filter(type -> type.getName().equals(name))
                .findAny()
                .ifPresentOrElse(
                    type -> breaks(facts, type).forEach(broken -> breaks.add(name + " " + broken)),
                    () -> breaks.add(name + " is gone")));
    assertThat(breaks).isEmpty();
    if (Boolean.getBoolean("api.record")) record(types);
  }

  private static List<String> breaks(Set<String> released, Class<?> type) {
    Set<String> now = ApiFacts.of(type, true);
    return Stream.concat(
            released.stream()
                .filter(fact -> !fact.startsWith(ApiFacts.DUTY) && !now.contains(fact))
                .map(fact -> "lost " + fact),
            now.stream()
                .filter(
                    fact ->
                        fact.startsWith(ApiFacts.DUTY)
                            && released.contains("can be extended")
                            && !released.contains(fact))
                .map(fact -> "gained " + fact))
        .sorted()
        .toList();
  }

  private static Map<String, Set<String>> read() throws IOException {
    Map<String, Set<String>> released = new TreeMap<>();
    Set<String> facts = new HashSet<>();
    for (String line : Files.readAllLines(RELEASED)) {
      if (line.startsWith(" ")) facts.add(line.substring(2));
      else facts = released.computeIfAbsent(line, name -> new HashSet<>());
    }
    return released;
  }

  private static void record(List<Class<?>> types) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Class<?> type : types) {
      text.append(type.getName()).append('\n');
      for (String fact : ApiFacts.of(type, false)) text.append("  ").append(fact).append('\n');
    }
    Files.writeString(RELEASED, text);
  }

  /** A type as it was released. */
  public interface Before {
    int SIZE = 1;

    List<String> names();

    void close();
  }

  /** The same type with additions that harm nobody. */
  public interface Grown {
    int SIZE = 1;

    List<String> names();

    default void close() {}

    default void open() {}
  }

  /** The same type, changed in four harmful ways. */
  public interface Broken {
    int SIZE = 2;

    List<Object> names();

    void close() throws IOException;

    void open();
  }

  @Test
  void theCheckTellsHarmFromGrowth() {
    Set<String> before = ApiFacts.of(Before.class, false);
    assertThat(breaks(before, Grown.class)).isEmpty();
    assertThat(breaks(before, Broken.class))
        .containsExactly(
            "gained must be implemented: close() throws java.io.IOException",
            "gained must be implemented: open()",
            "lost close(): void, overridable",
            "lost names(): List<String>, overridable",
            "lost static SIZE: int = '1'");
  }
}
