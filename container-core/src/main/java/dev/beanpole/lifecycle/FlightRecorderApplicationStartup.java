package dev.beanpole.lifecycle;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes each step to Java Flight Recorder, as an event of the type {@code
 * dev.beanpole.StartupStep}. It needs the module {@code jdk.jfr}.
 */
public class FlightRecorderApplicationStartup implements ApplicationStartup {
  @jdk.jfr.Name("dev.beanpole.StartupStep")
  @jdk.jfr.Label("Start-up step")
  @jdk.jfr.Category("Beanpole")
  @jdk.jfr.StackTrace(false)
  @SuppressWarnings("UnusedVariable")
  private static final class Event extends jdk.jfr.Event {
    long eventId;
    long parentId;
    String name = "";
    String tags = "";
  }

  private record Pair(String getKey, String getValue) implements StartupStep.Tag {}

  private final AtomicLong ids = new AtomicLong();

  // Each thread's open steps, innermost last. In a cycle, they need not end in that order.
  private final Map<Thread, Deque<Step>> open = new ConcurrentHashMap<>();

  public FlightRecorderApplicationStartup() {}

  @Override
  public StartupStep start(String name) {
    Deque<Step> steps =
        open.computeIfAbsent(Thread.currentThread(), unused -> new ConcurrentLinkedDeque<>());
    Step step = new Step(name, steps.peekLast());
    steps.add(step);
    return step;
  }

  private final class Step implements StartupStep {
    private final Event event = new Event();
    private final Thread thread = Thread.currentThread();
    private final List<Tag> tags = new ArrayList<>();

    Step(String name, @Nullable Step parent) {
      event.name = name;
      event.eventId = ids.incrementAndGet();
      event.parentId = parent == null ? 0 : parent.getId();
      event.begin();
    }

    @Override
    public String getName() {
      return event.name;
    }

    @Override
    public long getId() {
      return event.eventId;
    }

    @Override
    public @Nullable Long getParentId() {
      return event.parentId == 0 ? null : event.parentId;
    }

    @Override
    public StartupStep tag(String key, String value) {
      tags.add(new Pair(key, value));
      return this;
    }

    @Override
    public StartupStep tag(String key, Supplier<String> value) {
      return tag(key, value.get());
    }

    @Override
    public Tags getTags() {
      return List.copyOf(tags)::iterator;
    }

    @Override
    public void end() {
      Deque<Step> steps = open.get(thread);
      if (steps == null || !steps.removeLastOccurrence(this)) return;
      if (steps.isEmpty()) open.remove(thread);
      event.end();
      event.tags =
          tags.stream()
              .map(tag -> tag.getKey() + "=" + tag.getValue())
              .collect(Collectors.joining(","));
      event.commit();
    }
  }
}
