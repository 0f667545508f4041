package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Component;
import dev.beanpole.annotation.Scope;
import dev.beanpole.aop.advice.MethodBeforeAdvice;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What other features of a start do with proxies. */
class ProxiedStartTest {
  public static class Link {
    private List<Link> next = List.of();

    public void setNext(List<Link> next) {
      this.next = next;
    }

    public List<Link> next() {
      return next;
    }
  }

  @Test
  void aParallelStartGivesEveryHolderTheOneProxyEvenInCycles() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<List<Integer>> graph =
          IntStream.range(0, 30)
              .mapToObj(i -> random.ints(random.nextInt(3), 0, 30).boxed().toList())
              .toList();
      StringBuilder beans =
          new StringBuilder(
              """
          <bean id='calls' class='java.util.concurrent.atomic.AtomicInteger'/>
          <aop:config><aop:aspect ref='calls'><aop:before method='incrementAndGet' pointcut='execution(* next())'/></aop:aspect></aop:config>""");
      for (int i = 0; i < graph.size(); i++)
        beans.append(
            "<bean id='b%d' class='%s'><property name='next'><list>%s</list></property></bean>"
                .formatted(
                    i,
                    Link.class.getName(),
                    graph.get(i).stream()
                        .map(other -> "<ref bean='b" + other + "'/>")
                        .collect(Collectors.joining())));
      try (var context = new GenericXmlApplicationContext()) {
        context.setStartThreads(4);
        context.load(Beans.xml(AopXml.wrap(beans.toString())));
        context.refresh();
        for (int i = 0; i < graph.size(); i++)
          assertThat(context.getBean("b" + i, Link.class).next())
              .as("seed %d", seed)
              .usingElementComparator((a, b) -> a == b ? 0 : 1)
              .containsExactlyElementsOf(
                  graph.get(i).stream()
                      .map(other -> context.getBean("b" + other, Link.class))
                      .toList());
        assertThat(context.getBean("calls", AtomicInteger.class))
            .as("seed %d", seed)
            .hasValue(graph.size());
      }
    }
  }

  /** Advice whose making lasts until another thread waits for it, or has gone on without it. */
  public static class Slow implements MethodBeforeAdvice {
    final AtomicInteger calls = new AtomicInteger();

    public Slow(Thread other) throws InterruptedException {
      other.start();
      while (other.isAlive() && other.getState() != Thread.State.WAITING) Thread.sleep(1);
    }

    @Override
    public void before(Method method, Object[] arguments, Object target) {
      calls.incrementAndGet();
    }
  }

  @Test
  @Timeout(60)
  void aBeanWaitsForTheAdvisorThatAnotherThreadIsMaking() throws InterruptedException {
    try (var context =
        AopXml.context(
            """
      <bean class='org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator'/>
      <bean id='advisor' class='dev.beanpole.aop.advice.NameMatchMethodPointcutAdvisor' lazy-init='true' p:mappedName='next' p:advice-ref='slow'/>
      <bean id='slow' class='%s' lazy-init='true' c:_0-ref='other'/>
      <bean id='link' class='%s' lazy-init='true'/>"""
                .formatted(Slow.class.getName(), Link.class.getName()))) {
      Thread other = new Thread(() -> context.getBean("link"));
      context.getBeanFactory().registerSingleton("other", other);
      context.getBean("advisor");
      other.join();
      assertThat(context.getBean("link", Link.class).next()).isEmpty();
      assertThat(context.getBean(Slow.class).calls).hasValue(1);
    }
  }

  public static class Counter implements org.aopalliance.intercept.MethodInterceptor {
    int calls;

    @Override
    public Object invoke(org.aopalliance.intercept.MethodInvocation invocation) throws Throwable {
      calls++;
      return invocation.proceed();
    }
  }

  @Test
  void anAdvisorOfSpringsClassAdvisesAndCanBeRemoved() {
    try (var context =
        AopXml.context(
            """
      <aop:config/>
      <bean class='org.springframework.aop.support.NameMatchMethodPointcutAdvisor' p:mappedName='next' p:advice-ref='counter'/>
      <bean id='counter' class='%s'/>
      <bean id='link' class='%s'/>"""
                .formatted(Counter.class.getName(), Link.class.getName()))) {
      Link link = context.getBean("link", Link.class);
      assertThat(link.next()).isEmpty();
      assertThat(((Advised) link).removeAdvisor(((Advised) link).getAdvisors()[0])).isTrue();
      assertThat(link.next()).isEmpty();
      assertThat(context.getBean(Counter.class).calls).isEqualTo(1);
    }
  }

  @Component
  @Scope("prototype")
  public static class Ticket {
    private final Object id = new Object();

    public Object id() {
      return id;
    }
  }

  @Test
  void aScanPutsScopedComponentsBehindProxies() {
    try (var context =
        AopXml.context(
            "<context:component-scan base-package='dev.beanpole.aop' resource-pattern='*$Ticket.class' scoped-proxy='targetClass'/>")) {
      Ticket ticket = context.getBean(Ticket.class);
      assertThat(context.getBean(Ticket.class)).isSameAs(ticket);
      assertThat(ticket.id()).isNotSameAs(ticket.id());
    }
  }
}
