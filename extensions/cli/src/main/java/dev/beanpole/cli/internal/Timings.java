package dev.beanpole.cli.internal;

import dev.beanpole.error.internal.Problems;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.lifecycle.ApplicationStartup;
import dev.beanpole.lifecycle.StartupStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times a start, and tells which beans were slow by themselves and which chain of them was longest.
 */
final class Timings implements ApplicationStartup {
  private static final int SHOWN = 10;

  private final Map<String, Long> own = new ConcurrentHashMap<>();
  private final Map<Thread, Deque<Step>> open = new ConcurrentHashMap<>();
  private final long began = System.nanoTime();

  @Override
  public StartupStep start(String name) {
    return new Step(
        name, open.computeIfAbsent(Thread.currentThread(), unused -> new ArrayDeque<>()));
  }

  /** A step's clock runs only while it is the innermost of its thread. */
  private final class Step implements StartupStep {
    private final String name;
    private final Deque<Step> stack;
    private @Nullable String bean;
    private long since = System.nanoTime();
    private long spent;

    Step(String name, Deque<Step> stack) {
      this.name = name;
      this.stack = stack;
      Step outer = stack.peekLast();
      if (outer != null) outer.spent += since - outer.since;
      stack.add(this);
    }

    @Override
    public void end() {
      long now = System.nanoTime();
      boolean innermost = stack.peekLast() == this;
      stack.removeLastOccurrence(this);
      if (innermost) spent += now - since;
      if (innermost && !stack.isEmpty()) stack.getLast().since = now;
      if (bean != null) own.merge(bean, spent, Long::sum);
    }

    @Override
    public StartupStep tag(String key, String value) {
      if (key.endsWith("eanName")) bean = value;
      return this;
    }

    @Override
    public StartupStep tag(String key, Supplier<String> value) {
      return tag(key, value.get());
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public long getId() {
      return System.identityHashCode(this);
    }

    @Override
    public @Nullable Long getParentId() {
      return null;
    }

    @Override
    public Tags getTags() {
      return Collections::emptyIterator;
    }
  }

  private record Chain(String bean, long time, @Nullable Chain next) {}

  List<String> report(ConfigurableListableBeanFactory factory) {
    long total = own.values().stream().mapToLong(Long::longValue).sum();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Started in "
                    + millis(System.nanoTime() - began)
                    + ", of which "
                    + millis(total)
                    + " went to "
                    + own.size()
                    + " beans.",
                "Slowest by their own time:"));
    own.keySet().stream()
        .sorted(Comparator.comparing(this::timeOf).reversed())
        .limit(SHOWN)
        .forEach(
            bean ->
                lines.add(
                    String.format(
                        Locale.ROOT,
                        "%10s  %s%s",
                        millis(timeOf(bean)),
                        bean,
                        factory.containsBeanDefinition(bean)
                            ? "  ("
                                + Problems.place(factory.getBeanDefinition(bean).getSource())
                                + ")"
                            : "")));
    Chain longest = longestChain(factory);
    if (longest == null) return lines;
    List<String> names =
        Stream.iterate(longest, Objects::nonNull, Chain::next)
            .map(Chain::bean)
            .filter(own::containsKey)
            .toList();
    lines.add(
        "Longest chain, "
            + millis(longest.time)
            + ": "
            + String.join(" -> ", names.subList(0, Math.min(names.size(), 3 * SHOWN)))
            + (names.size() > 3 * SHOWN ? " -> ..." : ""));
    lines.add(
        "A parallel start (-Dbeanpole.startThreads=N) could save up to "
            + millis(total - longest.time)
            + " of the beans' time.");
    return lines;
  }

  private long timeOf(String bean) {
    return own.getOrDefault(bean, 0L);
  }

  /** A bean that is met again on its own way down is in a cycle, and counts once. */
  private @Nullable Chain longestChain(ConfigurableListableBeanFactory factory) {
    Map<String, Chain> done = new HashMap<>();
    Set<String> entered = new HashSet<>();
    for (Deque<String> todo = new ArrayDeque<>(new TreeSet<>(own.keySet())); !todo.isEmpty(); ) {
      String bean = todo.getFirst();
      List<String> needed = List.of(factory.getDependenciesForBean(bean));
      if (entered.add(bean)) {
        needed.stream().filter(other -> !entered.contains(other)).forEach(todo::push);
        continue;
      }
      todo.pop();
      Chain next =
          needed.stream()
              .map(done::get)
              .filter(Objects::nonNull)
              .max(Comparator.comparing(Chain::time))
              .orElse(null);
      done.putIfAbsent(bean, new Chain(bean, timeOf(bean) + (next == null ? 0 : next.time), next));
    }
    return done.values().stream().max(Comparator.comparing(Chain::time)).orElse(null);
  }

  private static String millis(long nanos) {
    return String.format(Locale.ROOT, "%,d ms", Math.round(nanos / 1e6));
  }
}
