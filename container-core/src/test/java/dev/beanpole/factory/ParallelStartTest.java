package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.ContextRefreshedEvent;
import dev.beanpole.error.BeansException;
import dev.beanpole.lifecycle.BeanNameAware;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    public Node(Diary diary, List<Node> given) {
      this(diary);
      others = given;
    }

    public Node(Diary diary, BeanFactory factory, String asks) {
      this(diary);
      factory.getBean(asks);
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
      diary.events.add("named " + name);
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

  /** Each bean has one edge: a constructor's argument, a property, or a call in its code. */
  private static String mixed(Random random, int kinds) {
    StringBuilder beans = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      String other = "b" + random.nextInt(12);
      String list = "<list><ref bean='" + other + "'/></list>";
      String edge =
          switch (random.nextInt(kinds)) {
            case 0 -> "><constructor-arg name='given'>" + list + "</constructor-arg>";
            case 1 -> "><property name='others'>" + list + "</property>";
            case 2, 3 -> "p:asks='" + other + "'>";
            default -> "autowire='constructor' c:asks='" + other + "'>";
          };
      beans.append(
          "<bean id='b%d' class='%s' c:_0-ref='diary' init-method='open' destroy-method='shut' %s</bean>\n"
              .formatted(i, NODE, edge));
    }
    return beans.toString();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(600)
  void whatStartsSeriallyStartsInParallelThoughCodeIsInItsCycles(boolean constructorsAsk) {
    int started = 0;
    for (int seed = 0; seed < Integer.getInteger("stress.rounds", 150); seed++) {
      String beans = mixed(new Random(seed), constructorsAsk ? 5 : 4);
      if (!all(run(beans, 1), "failed ").isEmpty()) continue;
      started++;
      Diary diary = run(beans, 4);
      assertThat(all(diary, "failed ")).as("seed %d", seed).isEmpty();
      assertThat(all(diary, "told "))
          .as("seed %d", seed)
          .hasSize(12)
          .noneMatch(told -> told.contains("false"));
      assertThat(all(diary, "shut ")).containsExactlyInAnyOrderElementsOf(all(diary, "open "));
      if (!constructorsAsk)
        assertThat(all(diary, "named ")).as("seed %d", seed).doesNotHaveDuplicates();
    }
    assertThat(started).isGreaterThan(50);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void sneak(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Its making lasts until its thread is interrupted. */
  public static class Stuck {
    public Stuck(CountDownLatch begun) throws InterruptedException {
      begun.countDown();
      new CountDownLatch(1).await();
    }
  }

  private static final String STUCK =
      "<bean id='stuck' class='" + Stuck.class.getName() + "' c:_0-ref='begun'/>";

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  @Timeout(60)
  void anUndeclaredThrowableEndsTheStartAndTheWaitsOfLaterBeans(int threads) {
    CountDownLatch begun = new CountDownLatch(threads == 1 ? 0 : 1);
    Throwable odd = new Throwable("odd");
    DefaultListableBeanFactory factory = Beans.load("<bean id='first' class='@Pool'/>" + STUCK);
    factory.registerSingleton("begun", begun);
    factory.addBeanPostProcessor(
        new BeanPostProcessor() {
          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            while (begun.getCount() > 0) Thread.onSpinWait();
            sneak(odd);
            return bean;
          }
        });
    factory.setStartThreads(threads);
    assertThat(Beans.failure(factory::preInstantiateSingletons))
        .hasMessageContaining("bean 'first': a post-processor threw")
        .cause()
        .isSameAs(odd);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  @Timeout(60)
  void anInterruptEndsTheWaitOfABean(int threads) throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    DefaultListableBeanFactory factory = Beans.load(STUCK + "<bean class='@Pool'/>");
    factory.registerSingleton("begun", begun);
    factory.setStartThreads(threads);
    CompletableFuture<Throwable> outcome = new CompletableFuture<>();
    Thread starter =
        new Thread(() -> outcome.complete(catchThrowable(factory::preInstantiateSingletons)));
    starter.start();
    begun.await();
    starter.interrupt();
    assertThat(outcome.get())
        .hasMessageContaining("'stuck'")
        .hasCauseInstanceOf(InterruptedException.class);
  }

  @Test
  void anInterruptThatNoBeanHeedsLeavesAWholeStartAndStaysSet() {
    Thread.currentThread().interrupt();
    Diary diary = run(beans(graph(new Random(1), true), i -> ""), 4);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(all(diary, "open ")).hasSize(30);
  }

  @Test
  void aContextThatFailsByAnUndeclaredExceptionLeavesNothing() {
    Diary diary = new Diary();
    try (var context = new GenericXmlApplicationContext()) {
      context.getBeanFactory().registerSingleton("diary", diary);
      context.load(Beans.xml(beans(List.of(List.of()), i -> "")));
      context.addApplicationListener(event -> sneak(new IOException("no rules")));
      assertThatThrownBy(context::refresh).isInstanceOf(IOException.class);
      assertThat(diary.events).containsExactly("named b0", "open b0", "shut b0");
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
