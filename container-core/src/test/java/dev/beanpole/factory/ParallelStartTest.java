package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.ContextRefreshedEvent;
import dev.beanpole.error.BeansException;
import dev.beanpole.lifecycle.BeanNameAware;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelStartTest {
  private static final String NODE = Node.class.getName();

  /** What the beans of one start have done. */
  public static class Diary {
    final List<String> events = new CopyOnWriteArrayList<>();
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  }

  public static class Node
      implements ApplicationListener<ContextRefreshedEvent>, BeanNameAware, BeanFactoryAware {
    private final Diary diary;
    private List<Node> others = List.of();
    private String name;
    private String asks;
    private boolean fails;
    private BeanFactory factory;

    public Node(Diary diary) {
      this.diary = diary;
    }

    public void setOthers(List<Node> others) {
      this.others = others;
    }

    public void setAsks(String asks) {
      this.asks = asks;
    }

    public void setFails(boolean fails) {
      this.fails = fails;
    }

    @Override
    public void setBeanName(String name) {
      this.name = name;
    }

    @Override
    public void setBeanFactory(BeanFactory factory) {
      this.factory = factory;
    }

    public void open() {
      diary.threads.add(Thread.currentThread());
      java.util.concurrent.locks.LockSupport.parkNanos(50_000);
      if (asks != null) factory.getBean(asks);
      if (fails) throw new IllegalStateException("blown");
      diary.events.add("open " + name);
    }

    public void shut() {
      diary.events.add("shut " + name);
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
      diary.events.add(
          "told "
              + name
              + others.stream()
                  .map(other -> other.name + (other == factory.getBean(other.name)))
                  .toList());
    }
  }

  private static List<List<Integer>> graph(Random random, boolean cycles) {
    return IntStream.range(0, 30)
        .mapToObj(
            i ->
                random
                    .ints(i == 29 ? 0 : random.nextInt(3), cycles ? 0 : Math.min(29, i + 1), 30)
                    .boxed()
                    .toList())
        .toList();
  }

  private static String beans(List<List<Integer>> graph, IntFunction<String> more) {
    return IntStream.range(0, graph.size())
        .mapToObj(
            i ->
                "<bean id='b%d' class='%s' c:_0-ref='diary' init-method='open' destroy-method='shut' %s><property name='others'><list>%s</list></property></bean>"
                    .formatted(
                        i,
                        NODE,
                        more.apply(i),
                        graph.get(i).stream()
                            .map(other -> "<ref bean='b" + other + "'/>")
                            .collect(Collectors.joining())))
        .collect(Collectors.joining("\n"));
  }

  private static Diary run(String beans, int threads) {
    Diary diary = new Diary();
    try (var context = new GenericXmlApplicationContext()) {
      context.getBeanFactory().registerSingleton("diary", diary);
      context.setStartThreads(threads);
      context.load(Beans.xml(beans));
      context.refresh();
    } catch (BeansException e) {
      diary.events.add("failed " + e.getMessage());
    }
    assertThat(diary.threads)
        .noneMatch(thread -> thread != Thread.currentThread() && thread.isAlive());
    return diary;
  }

  private static List<String> all(Diary diary, String kind) {
    return diary.events.stream()
        .filter(event -> event.startsWith(kind))
        .map(event -> event.substring(kind.length()))
        .toList();
  }

  @Test
  void generatedGraphsGiveTheObjectsAndListenersOfASerialStart() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      boolean cycles = seed % 2 == 0;
      List<List<Integer>> graph = graph(random, cycles);
      String beans = beans(graph, i -> "");
      Diary serial = run(beans, 1);
      Diary parallel = run(beans, 4);
      assertThat(all(parallel, "told "))
          .as("seed %d", seed)
          .isNotEmpty()
          .isEqualTo(all(serial, "told "));
      List<String> opened = all(parallel, "open ");
      List<String> shut = all(parallel, "shut ");
      assertThat(shut)
          .containsExactlyInAnyOrderElementsOf(opened)
          .containsExactlyInAnyOrderElementsOf(all(serial, "open "));
      for (int i = 0; !cycles && i < graph.size(); i++) {
        for (int other : graph.get(i)) {
          assertThat(opened).containsSubsequence("b" + other, "b" + i);
          assertThat(shut).containsSubsequence("b" + i, "b" + other);
        }
      }
    }
  }

  @Test
  void aFailureReadsAsInASerialStartAndAllIsDestroyedOnce() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int broken = random.nextInt(30);
      String beans = beans(graph(random, seed % 2 == 0), i -> i == broken ? "p:fails='true'" : "");
      Diary parallel = run(beans, 4);
      assertThat(all(parallel, "failed "))
          .as("seed %d", seed)
          .hasSize(1)
          .isEqualTo(all(run(beans, 1), "failed "));
      assertThat(all(parallel, "shut "))
          .containsExactlyInAnyOrderElementsOf(all(parallel, "open "));
    }
  }

  @Test
  @Timeout(60)
  void beansThatAskForOthersInTheirCodeCannotBlockTheStart() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Diary diary = run(beans(graph(random, true), i -> "p:asks='b" + random.nextInt(30) + "'"), 4);
      assertThat(all(diary, "failed ")).as("seed %d", seed).isEmpty();
      assertThat(all(diary, "open ")).hasSize(30).doesNotHaveDuplicates();
    }
  }

  public static class Meeting {
    final ClassLoader loader = Thread.currentThread().getContextClassLoader();

    public Meeting(CyclicBarrier barrier) throws Exception {
      barrier.await(30, TimeUnit.SECONDS);
    }
  }

  public record Top(List<Meeting> meetings) {}

  @Test
  void theDependenciesOfOneBeanAreMadeAtTheSameTime() {
    Beans.withProperty(
        "beanpole.startThreads",
        "3",
        () -> {
          try (var context =
              Beans.context(
                  "<bean id='top' class='%s' autowire='constructor'/><bean id='barrier' class='java.util.concurrent.CyclicBarrier' c:_0='3'/>"
                          .formatted(Top.class.getName())
                      + "<bean class='%s' autowire='constructor'/>"
                          .formatted(Meeting.class.getName())
                          .repeat(3))) {
            assertThat(context.getBean(Top.class).meetings())
                .containsExactlyElementsOf(context.getBeansOfType(Meeting.class).values())
                .allMatch(
                    meeting -> meeting.loader == Thread.currentThread().getContextClassLoader());
          }
        });
  }

  @Test
  void aBeanOfAThreadsScopeIsTheCallersOwn() {
    DefaultListableBeanFactory factory =
        Beans.load(
            "<bean id='own' class='@Pool' scope='thread'/><bean id='holder' class='@Pool' p:backup-ref='own'/>");
    factory.registerScope("thread", new SimpleThreadScope());
    factory.setStartThreads(4);
    factory.preInstantiateSingletons();
    assertThat(factory.getBean("holder", Pool.class).backup).isSameAs(factory.getBean("own"));
  }

  /** Its making lasts until the thread that it is handed waits for it, or has ended its query. */
  public static class SlowFactory implements FactoryBean<Object> {
    public SlowFactory(Exchanger<Thread> exchanger) throws InterruptedException {
      Thread asking = exchanger.exchange(null);
      while (asking.isAlive()
          && Stream.of(asking.getStackTrace())
              .noneMatch(frame -> frame.getMethodName().equals("wait"))) Thread.sleep(1);
    }

    @Override
    public Object getObject() {
      return new Pool();
    }

    @Override
    public Class<?> getObjectType() {
      return Pool.class;
    }
  }

  public static class Seeker implements BeanFactoryAware {
    String[] found;

    public Seeker(Exchanger<Thread> exchanger) throws InterruptedException {
      exchanger.exchange(Thread.currentThread());
    }

    @Override
    public void setBeanFactory(BeanFactory factory) {
      found = ((ListableBeanFactory) factory).getBeanNamesForType(Pool.class);
    }
  }

  @Test
  @Timeout(60)
  void aQueryWaitsForTheFactoryBeanThatAnotherWorkerIsMaking() {
    DefaultListableBeanFactory factory =
        Beans.load(
            "<bean id='exchanger' class='java.util.concurrent.Exchanger'/><bean id='pool' class='%s' c:_0-ref='exchanger'/><bean id='seeker' class='%s' c:_0-ref='exchanger'/>"
                .formatted(SlowFactory.class.getName(), Seeker.class.getName()));
    factory.setStartThreads(2);
    factory.preInstantiateSingletons();
    assertThat(factory.getBean(Seeker.class).found).containsExactly("pool");
  }
}
