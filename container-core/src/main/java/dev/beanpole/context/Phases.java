package dev.beanpole.context;

import dev.beanpole.error.ApplicationContextException;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.registry.Entry;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.LifecycleDelegate;
import dev.beanpole.factory.internal.spi.Startable;
import dev.beanpole.factory.internal.spring.SpringDialect;
import dev.beanpole.internal.Log;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Starts and stops the lifecycle beans by phase. A dependency between two outranks their phases.
 */
final class Phases {
  private final Container container;
  private volatile boolean running;
  private volatile @Nullable LifecycleDelegate delegate;

  Phases(Container container) {
    this.container = container;
  }

  boolean isRunning() {
    return running;
  }

  /** With {@code automatic}, starts only the beans that ask for it, and what those depend on. */
  void start(boolean automatic) {
    Bridge bridge = container.plugins().bridge();
    LifecycleDelegate other = bridge == null ? null : bridge.lifecycleProcessor();
    delegate = other;
    Map<String, Startable> left = find(true);
    // Set first, so that a failure stops those that did start.
    running = true;
    if (other != null) start(other, automatic);
    Set<String> passed = new HashSet<>();
    for (List<String> phase : byPhase(left).values()) {
      for (String first : phase) {
        Startable chosen = left.get(first);
        if (chosen == null || (automatic && !Boolean.TRUE.equals(chosen.autoStartup()))) continue;
        for (Map.Entry<String, Startable> bean : take(first, left, passed, true).entrySet())
          start(bean.getKey(), bean.getValue(), automatic);
      }
    }
  }

  private void start(LifecycleDelegate other, boolean automatic) {
    try {
      other.start(automatic);
    } catch (RuntimeException e) {
      throw failure("lifecycleProcessor", e);
    }
  }

  private void start(String name, Startable bean, boolean automatic) {
    try {
      if (!bean.isRunning() && !(automatic && Boolean.FALSE.equals(bean.autoStartup())))
        bean.start();
    } catch (Throwable e) {
      throw failure(name, e);
    }
  }

  private ApplicationContextException failure(String name, Throwable thrown) {
    Fault fault =
        container
            .diagnostics()
            .redactor()
            .mask(
                container
                    .faults()
                    .threw(
                        "bean '" + name + "'",
                        "start()",
                        thrown,
                        container.definitions().sourceOf(name)));
    return new ApplicationContextException(fault.problems(), fault.getCause());
  }

  /** Waits for each phase up to the time-out. A bean that fails to stop is logged. */
  void stop(long timeoutMillis, boolean closing) {
    Map<String, Startable> left = find(false);
    Set<String> passed = new HashSet<>();
    for (List<String> phase : byPhase(left).descendingMap().values()) {
      Map<String, Startable> stopping = new LinkedHashMap<>();
      for (String first : phase) stopping.putAll(take(first, left, passed, false));
      Set<String> pending = new ConcurrentSkipListSet<>(stopping.keySet());
      CountDownLatch done = new CountDownLatch(pending.size());
      for (Map.Entry<String, Startable> bean : stopping.entrySet()) {
        stop(
            bean.getKey(),
            bean.getValue(),
            () -> {
              if (pending.remove(bean.getKey())) done.countDown();
            });
      }
      try {
        if (!done.await(timeoutMillis, TimeUnit.MILLISECONDS))
          Log.warn(Strings.quoted(pending) + " did not stop within " + timeoutMillis + " ms");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    LifecycleDelegate other = delegate;
    try {
      if (other != null) other.stop(closing);
    } catch (RuntimeException e) {
      container.diagnostics().warn("stopping bean 'lifecycleProcessor' failed", e);
    }
    running = false;
  }

  private void stop(String name, Startable bean, Runnable done) {
    try {
      if (bean.isRunning()) bean.stop(done);
      else done.run();
    } catch (Throwable e) {
      container.diagnostics().warn("stopping bean '" + name + "' failed", e);
      done.run();
    }
  }

  /** Returns the lifecycle singletons that exist, in the order of registration. */
  private Map<String, Startable> find(boolean makeLazyOnes) {
    if (makeLazyOnes) {
      List<String> smart =
          new ArrayList<>(container.queries().namesFor(SmartLifecycle.class, false, false));
      smart.addAll(
          container.queries().namesForInterfaceNamed(SpringDialect.SMART_LIFECYCLE, false));
      for (String name : smart) container.beans().bean(name);
    }
    Map<String, Startable> found = new LinkedHashMap<>();
    for (Entry entry : container.definitions().all()) add(entry.name, found);
    for (String name : container.store().unorderedNames()) {
      if (container.definitions().entry(name) == null) add(name, found);
    }
    return found;
  }

  private void add(String name, Map<String, Startable> found) {
    Object bean = container.store().get(name);
    LifecycleDelegate other = delegate;
    if (bean != null && other != null && other.takesOver(FactoryBeanAdapter.unwrap(bean))) return;
    for (int i = 0; bean != null && i < container.plugins().dialects().size(); i++) {
      Startable startable =
          container.plugins().dialects().get(i).startable(FactoryBeanAdapter.unwrap(bean));
      if (startable != null) found.putIfAbsent(name, startable);
    }
  }

  private static NavigableMap<Integer, List<String>> byPhase(Map<String, Startable> beans) {
    NavigableMap<Integer, List<String>> phases = new TreeMap<>();
    for (Map.Entry<String, Startable> bean : beans.entrySet())
      phases
          .computeIfAbsent(bean.getValue().phase(), phase -> new ArrayList<>())
          .add(bean.getKey());
    return phases;
  }

  private record Visit(String name, Iterator<String> before) {}

  /**
   * Takes a bean out of those left, after its dependencies or else after its dependents. The way to
   * those may lead through any bean.
   */
  private Map<String, Startable> take(
      String first, Map<String, Startable> left, Set<String> passed, boolean dependencies) {
    Map<String, Startable> ordered = new LinkedHashMap<>();
    Deque<Visit> stack = new ArrayDeque<>();
    for (String next = first; next != null || !stack.isEmpty(); ) {
      if (next != null && passed.add(next))
        stack.push(
            new Visit(
                next,
                (dependencies
                        ? container.disposals().dependenciesOf(next)
                        : container.disposals().dependentsOf(next))
                    .iterator()));
      Visit top = stack.peek();
      next = top != null && top.before.hasNext() ? top.before.next() : null;
      Startable bean = next == null && top != null ? left.remove(stack.pop().name) : null;
      if (top != null && bean != null) ordered.put(top.name, bean);
    }
    return ordered;
  }
}
