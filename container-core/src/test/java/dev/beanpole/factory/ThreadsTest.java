package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.definition.RootBeanDefinition;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@SuppressWarnings("ThreadPriorityCheck") // Yielding is only there to vary the interleaving.
class ThreadsTest {
  private final Journal journal = new Journal();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  private <T> List<T> race(List<Callable<T>> tasks) throws Exception {
    CyclicBarrier start = new CyclicBarrier(tasks.size());
    List<Future<T>> running = new ArrayList<>();
    for (Callable<T> task : tasks) {
      running.add(
          threads.submit(
              () -> {
                start.await();
                return task.call();
              }));
    }
    List<T> results = new ArrayList<>();
    for (Future<T> result : running) results.add(result.get(60, TimeUnit.SECONDS));
    return results;
  }

  /** Makes the first two threads that reach these events wait for each other. */
  private void meetAt(String... events) {
    CountDownLatch both = new CountDownLatch(2);
    journal.hook =
        event -> {
          if (!List.of(events).contains(event)) return;
          both.countDown();
          await(both);
        };
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(60, TimeUnit.SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static Callable<Object> whole(BeanFactory factory, String name) {
    return () -> {
      Object bean = factory.getBean(name);
      assertThat(Part.reachable(bean)).allMatch(part -> part.initialized);
      return bean;
    };
  }

  public static class Counter implements FactoryBean<Object> {
    final AtomicInteger made = new AtomicInteger();

    @Override
    public Object getObject() {
      made.incrementAndGet();
      return new Object();
    }

    @Override
    public Class<?> getObjectType() {
      return Object.class;
    }
  }

  @Test
  void racingThreadsGetOneSingletonAndOneProduct() throws Exception {
    for (int round = 0; round < 200; round++) {
      BeanFactory factory = load("<bean id='made' class='" + Counter.class.getName() + "'/>");
      assertThat(Set.copyOf(race(Collections.nCopies(4, whole(factory, "made"))))).hasSize(1);
      assertThat(factory.getBean("&made", Counter.class).made).hasValue(1);
    }
  }

  @Test
  void threadsEnterASetterCycleFromOppositeEnds() throws Exception {
    BeanFactory factory =
        journal.load(Part.singleton("a", List.of(), "b") + Part.singleton("b", List.of(), "a"));
    meetAt("new a", "new b");
    List<Object> beans = race(List.of(whole(factory, "a"), whole(factory, "b")));
    assertThat(((Part) beans.get(0)).held).containsExactly(beans.get(1));
    assertThat(((Part) beans.get(1)).held).containsExactly(beans.get(0));
  }

  @Test
  void threadsEnterACycleAtItsConstructors() throws Exception {
    BeanFactory factory =
        journal.load(
            Part.singleton("a", List.of("x"), null)
                + Part.singleton("x", List.of(), "b")
                + Part.singleton("b", List.of("y"), null)
                + Part.singleton("y", List.of(), "a"));
    meetAt("new x", "new y");
    race(List.of(whole(factory, "a"), whole(factory, "b")));
    assertThat(journal.parts).hasSize(4);
  }

  @Test
  void aCycleWithoutASolutionFailsInBothThreads() throws Exception {
    BeanFactory factory =
        journal.load(
            Part.singleton("a", List.of("x", "b"), null)
                + Part.singleton("b", List.of("y", "a"), null)
                + Part.singleton("x", List.of(), null)
                + Part.singleton("y", List.of(), null));
    meetAt("new x", "new y");
    assertThat(
            this.<Object>race(
                List.of(
                    () -> failure(() -> factory.getBean("a")),
                    () -> failure(() -> factory.getBean("b")))))
        .allMatch(BeanCurrentlyInCreationException.class::isInstance);
  }

  @Test
  void anInitMethodMayWaitForAThreadThatGetsAnotherBean() {
    BeanFactory factory =
        journal.load(Part.singleton("a", List.of(), null) + Part.singleton("b", List.of(), null));
    journal.hook =
        event -> {
          if (event.equals("start a"))
            CompletableFuture.supplyAsync(() -> factory.getBean("b"), threads).join();
        };
    factory.getBean("a");
    assertThat(journal.events).containsExactly("new a", "new b", "start b", "start a");
  }

  @Test
  void aBeanThatFinishesAfterTheCloseIsDestroyed() {
    DefaultListableBeanFactory factory = journal.load(Part.singleton("a", List.of(), null));
    journal.hook =
        event -> {
          if (event.equals("start a"))
            CompletableFuture.runAsync(factory::destroySingletons, threads).join();
        };
    assertThat(failure(() -> factory.getBean("a")))
        .isInstanceOf(BeanCreationNotAllowedException.class);
    assertThat(journal.events).containsExactly("new a", "start a", "stop a");
    assertThat(factory.containsSingleton("a")).isFalse();
  }

  private static final int ROUNDS = Integer.getInteger("stress.rounds", 600);

  @Test
  void randomGraphsAreBuiltOnceByRacingThreads() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
      Journal events = new Journal();
      events.hook = event -> Thread.yield();
      DefaultListableBeanFactory factory = events.load(graph.xml);
      race(graph.shuffledNames(seed).stream().limit(4).map(name -> whole(factory, name)).toList());
      assertThat(events.parts.stream().map(part -> part.name).filter(graph.singletons::contains))
          .as("seed " + seed)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void failuresAndClosingAmongRacingThreadsLeakNothing() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Graph graph = new Graph(seed, seed % 4 == 0 ? Graph.Cycles.ANY : Graph.Cycles.SOLVABLE);
      Journal events = new Journal();
      DefaultListableBeanFactory factory = events.load(graph.xml.replace(" scope='prototype'", ""));
      AtomicInteger countdown = new AtomicInteger(seed % 23);
      boolean closes = seed % 2 == 0;
      events.hook =
          event -> {
            Thread.yield();
            if (countdown.getAndDecrement() != 0) return;
            if (!closes) throw new IllegalStateException("injected");
            CompletableFuture.runAsync(factory::destroySingletons, threads).join();
          };
      race(
          graph.shuffledNames(seed).stream()
              .limit(4)
              .<Callable<Object>>map(
                  name ->
                      () -> {
                        try {
                          return whole(factory, name).call();
                        } catch (BeanCreationException e) {
                          return e;
                        }
                      })
              .toList());
      for (String kept : factory.getSingletonNames())
        assertThat(Part.reachable(factory.getSingleton(kept)))
            .as("seed " + seed)
            .allMatch(part -> part.initialized && part.destroyed.get() == 0);
      factory.destroySingletons();
      assertThat(events.parts)
          .as("seed " + seed)
          .allMatch(part -> part.destroyed.get() == (part.initialized ? 1 : 0));
    }
  }

  @Test
  void replacingAndRemovingAmongRacingThreadsPublishesNothingStale() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
      Journal events = new Journal();
      DefaultListableBeanFactory factory = events.load(graph.xml);
      String changed = graph.names.get(seed % graph.names.size());
      boolean removes = seed % 3 == 0;
      Runnable change =
          removes
              ? () -> factory.removeBeanDefinition(changed)
              : () -> factory.registerBeanDefinition(changed, new RootBeanDefinition(Date.class));
      AtomicInteger countdown = new AtomicInteger(seed % 17);
      List<CompletableFuture<Void>> changing = new CopyOnWriteArrayList<>();
      // The change comes on the making thread, or on another that it waits for or races with.
      int way = seed / 3 % 3;
      events.hook =
          event -> {
            Thread.yield();
            if (countdown.getAndDecrement() != 0) return;
            changing.add(CompletableFuture.runAsync(change, way == 0 ? Runnable::run : threads));
            if (way == 1) changing.get(0).join();
          };
      race(
          graph.shuffledNames(seed).stream()
              .limit(4)
              .<Callable<Object>>map(
                  name ->
                      () -> {
                        try {
                          return factory.getBean(name);
                        } catch (BeansException e) {
                          return e;
                        }
                      })
              .toList());
      changing.forEach(CompletableFuture::join);
      for (String kept : factory.getSingletonNames())
        assertThat(Part.reachable(factory.getSingleton(kept)))
            .as("seed " + seed + ", " + kept)
            .allMatch(
                part ->
                    part.initialized
                        && part.destroyed.get() == 0
                        && (changing.isEmpty() || !part.name.equals(changed)));
      factory.destroySingletons();
      assertThat(events.parts)
          .as("seed " + seed)
          .filteredOn(part -> graph.singletons.contains(part.name))
          .allMatch(part -> part.destroyed.get() == (part.initialized ? 1 : 0));
    }
  }
}
