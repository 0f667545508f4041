package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.UnsatisfiedDependencyException;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However beans are nested, the thread's stack does not overflow into the program. */
class DeepNestingTest {
  private static final String HERE = DeepNestingTest.class.getName() + "$";

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small", 384 << 10).start();
    return task.get(60, TimeUnit.SECONDS);
  }

  private static String repeat(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining("\n"));
  }

  public static class Table implements FactoryBean<Object> {
    static final AtomicInteger constructed = new AtomicInteger();
    private Class<?> type;
    Pool pool;

    public Table() {
      constructed.incrementAndGet();
    }

    public Table(Class<?> type, Pool pool) {
      this();
      this.type = type;
      this.pool = pool;
    }

    public void setType(Class<?> type) {
      this.type = type;
    }

    public void setPool(Pool pool) {
      this.pool = pool;
    }

    public void setAbsent(Runnable absent) {}

    public void fail() {
      throw new IllegalStateException("broken");
    }

    @Override
    public Object getObject() {
      return "rows";
    }

    @Override
    public Class<?> getObjectType() {
      return type;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"autowire='byType' p:type", "autowire='constructor' c:type"})
  void hundredsOfAutowiredFactoryBeansAreEachMadeOnce(String attributes) throws Exception {
    Table.constructed.set(0);
    String tables =
        repeat(400, i -> "<bean class='" + HERE + "Table' " + attributes + "='java.lang.String'/>");
    ApplicationContext context = onSmallStack(() -> context(tables + "<bean class='@Pool'/>"));
    assertThat(context.getBeansOfType(Table.class).values())
        .hasSize(400)
        .allMatch(table -> table.pool != null);
    assertThat(Table.constructed).hasValue(400);
  }

  @Test
  void aChainOfFailingFactoryBeansIsTriedOnceForEach() {
    ListableBeanFactory factory =
        load(
            repeat(
                    40,
                    i -> "<bean class='" + HERE + "Table' autowire='byType' init-method='fail'/>")
                + "<bean id='a' class='@Pool' autowire='byType'/>");
    assertThat(warnings(() -> factory.getBean("a")))
        .hasSize(40)
        .allMatch(warning -> warning.contains("[unknown-type]"));
  }

  @Test
  void aFactoryBeanWhoseConstructorCannotBeSatisfiedFailsAQuery() {
    ListableBeanFactory factory =
        load("<bean class='" + HERE + "Table' c:type='int' autowire='constructor' c:pool='text'/>");
    assertThat(failure(() -> factory.getBeansOfType(String.class)))
        .isInstanceOf(UnsatisfiedDependencyException.class);
  }

  @Test
  void aChainOfExpressionsEndsInAnErrorAndLeavesNothingClaimed() throws Exception {
    GenericXmlApplicationContext context =
        context(
            "<beans default-lazy-init='true'>"
                + repeat(
                    2000, i -> "<bean id='b" + i + "' class='@Box' c:_='#{b" + (i + 1) + "}'/>")
                + "<bean id='b2000' class='@Pool'/></beans>");
    assertThat(onSmallStack(() -> failure(() -> context.getBean("b0"))).getMessage())
        .contains("too deeply for the thread's stack")
        .hasSizeLessThan(10_000);
    for (int i = 2000; i >= 0; i--) assertThat(context.getBean("b" + i)).isNotNull();
  }

  @Test
  void aLongChainOfPrototypesStaysOffTheStackWhenItIsHot() throws Exception {
    BeanFactory factory =
        load(
            repeat(
                    3000,
                    i ->
                        "<bean id='b"
                            + i
                            + "' class='@Box' scope='prototype' c:_-ref='b"
                            + (i + 1)
                            + "'/>")
                + "<bean id='b3000' class='@Pool'/>");
    assertThat(
            onSmallStack(
                () ->
                    Stream.generate(() -> factory.getBean("b0"))
                        .limit(70)
                        .filter(Box.class::isInstance)
                        .count()))
        .isEqualTo(70);
  }

  public record Caller(Runnable code) {
    public Caller {
      code.run();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aPrototypeThatAsksForItselfIsACycleHotOrCold(int earlier) {
    DefaultListableBeanFactory factory =
        load("<bean id='self' class='" + HERE + "Caller' scope='prototype' c:_-ref='code'/>");
    AtomicBoolean asks = new AtomicBoolean();
    factory.registerSingleton(
        "code",
        (Runnable)
            () -> {
              if (asks.get()) factory.getBean("self");
            });
    for (int i = 0; i < earlier; i++) factory.getBean("self");
    asks.set(true);
    BeansException thrown = failure(() -> factory.getBean("self"));
    assertThat(brief(thrown))
        .isEqualTo(
            """
        beans.xml:2:1: error: bean 'self' is in a cycle, and each needs a new instance of the next [cycle]
          'self' needs 'self' (beans.xml:2, a call in its code)
        """);
    assertThat(thrown)
        .isExactlyInstanceOf(BeanCreationException.class)
        .hasCauseInstanceOf(BeanCurrentlyInCreationException.class);
  }
}
