package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import dev.beanpole.annotation.AnnotationConfigApplicationContext;
import dev.beanpole.annotation.Bean;
import dev.beanpole.annotation.Configuration;
import dev.beanpole.annotation.ScopedProxyMode;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.pointcut.StaticMethodMatcherPointcut;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Examples;
import dev.beanpole.testing.Sources;
import dev.beanpole.xml.GenericXmlApplicationContext;
import dev.beanpole.xml.XmlBeanDefinitionWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProxiesTest {
  static class Counted {
    static final AtomicInteger MADE = new AtomicInteger();

    Counted() {
      MADE.incrementAndGet();
    }

    String greet() {
      return "hello";
    }
  }

  public static class Link {
    private Link next;

    public void setNext(Link next) {
      this.next = next;
    }

    public Link next() {
      return next;
    }
  }

  public static class SpringAdvice implements org.springframework.aop.MethodBeforeAdvice {
    @Override
    public void before(Method method, Object[] arguments, Object target) {
      arguments[0] = "changed";
    }
  }

  @Aspect
  public static class Watcher {
    final List<String> seen = new ArrayList<>();

    @Before("execution(* keep(..)) && args(item)")
    public void kept(String item) {
      seen.add(item);
    }
  }

  @Configuration
  @EnableAspectJAutoProxy
  public static class Wiring {
    @Bean
    Watcher watcher() {
      return new Watcher();
    }

    @Bean
    Shapes.Plain plain() {
      return new Shapes.Plain();
    }

    @Bean
    @dev.beanpole.annotation.Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    Counted counted() {
      return new Counted();
    }
  }

  @Test
  void aClassProxyRunsNoConstructorAndReachesPackagePrivateMethods() {
    ProxyFactory factory = new ProxyFactory(new Counted());
    int made = Counted.MADE.get();
    factory.addAdvice((MethodInterceptor) call -> call.proceed() + "!");
    assertThat(((Counted) factory.getProxy()).greet()).isEqualTo("hello!");
    assertThat(Counted.MADE).hasValue(made);
  }

  @Test
  void eachMethodIsMatchedOnce() {
    AtomicInteger asked = new AtomicInteger();
    ProxyFactory factory = new ProxyFactory(new Counted());
    factory.addAdvisor(
        new DefaultPointcutAdvisor(
            new StaticMethodMatcherPointcut() {
              @Override
              public boolean matches(Method method, Class<?> type) {
                return asked.incrementAndGet() > 0;
              }
            },
            (MethodInterceptor) call -> "advised"));
    Counted proxy = (Counted) factory.getProxy();
    assertThat(Stream.generate(proxy::greet).limit(50)).containsOnly("advised");
    assertThat(asked).hasValue(1);
  }

  @Test
  void adviceAddedLaterAppliesToAProxyInUse() {
    Counted proxy = (Counted) new ProxyFactory(new Counted()).getProxy();
    assertThat(proxy.greet()).isEqualTo("hello");
    ((Advised) proxy).addAdvice((MethodInterceptor) call -> "late");
    assertThat(proxy.greet()).isEqualTo("late");
  }

  @Test
  void beansInACycleHoldEachOthersProxies() {
    try (var context =
        AopXml.context(
            "<bean id='a' class='%s' p:next-ref='b'/><bean id='b' class='%1$s' p:next-ref='a'/>"
                    .formatted(Link.class.getName())
                + AopXml.aspect("before method='before' pointcut='execution(* next())'"))) {
      Link a = context.getBean("a", Link.class);
      assertThat(a.next().next()).isSameAs(a);
      assertThat(context.getBean("seen", Object.class)).asInstanceOf(LIST).hasSize(2);
    }
  }

  @Test
  void queriesByTypeSeeWhatTheProxyIs() {
    try (var context =
        AopXml.context(
            "<bean id='texts' class='@Texts'/>"
                + AopXml.aspect("before method='before' pointcut='bean(texts)'"))) {
      assertThat(context.getBeanNamesForType(Shapes.Store.class)).containsExactly("texts");
      assertThat(context.getBeanNamesForType(Shapes.Texts.class)).isEmpty();
    }
  }

  @Test
  void annotationsSwitchOnAspectsAndScopedProxies() {
    try (var context = new AnnotationConfigApplicationContext(Wiring.class)) {
      context.getBean(Shapes.Plain.class).keep("lamp");
      assertThat(context.getBean(Watcher.class).seen).containsExactly("lamp");
      Counted counted = context.getBean(Counted.class);
      int made = Counted.MADE.get();
      counted.greet();
      counted.greet();
      assertThat(Counted.MADE).hasValue(made + 2);
    }
  }

  @Test
  void adviceWrittenForSpringIsAdapted() {
    try (var context =
        AopXml.context(
            "<bean id='plain' class='@Plain'/><bean id='advice' class='"
                + SpringAdvice.class.getName()
                + "'/><aop:config><aop:advisor advice-ref='advice' pointcut='execution(* keep(..))'/></aop:config>")) {
      assertThat(context.getBean(Shapes.Plain.class).keep("given").toString()).isEqualTo("changed");
    }
  }

  @Test
  void writtenDefinitionsGiveTheSameAdvice() throws IOException {
    var written = new ByteArrayOutputStream();
    new XmlBeanDefinitionWriter(
            Beans.load(
                AopXml.wrap(
                    "<bean id='plain' class='@Plain'/>"
                        + AopXml.aspect(
                            "after-returning method='returning' returning='result' pointcut='bean(plain)'"))))
        .write(written);
    try (var context =
        new GenericXmlApplicationContext(new ByteArrayResource(written.toByteArray()))) {
      assertThat(context.getBean(Shapes.Plain.class).keep("a").toString()).isEqualTo("a");
      assertThat(context.getBean("seen")).isEqualTo(List.of("n returned a"));
    }
  }

  @Test
  void closingFreesTheClassLoader(@TempDir Path folder) throws Exception {
    WeakReference<?> loader = useAndClose(folder);
    for (int i = 0; i < 20 && loader.get() != null; i++) System.gc();
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<?> useAndClose(Path folder) throws Exception {
    try (URLClassLoader loader =
            Sources.compile(
                folder,
                "package app; public class Job implements Runnable { public void run() {} }");
        var context = new GenericXmlApplicationContext()) {
      context.setClassLoader(loader);
      context.load(
          Beans.xml(
              AopXml.wrap(
                  "<bean id='job' class='app.Job'/><aop:config proxy-target-class='true'/>"
                      + AopXml.aspect("around method='around' pointcut='within(app.Job)'"))));
      context.refresh();
      context.getBean(Runnable.class).run();
      assertThat(context.getBean("seen")).asInstanceOf(LIST).hasSize(2);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void theManualsExamplesRun(@TempDir Path folder) throws Exception {
    Examples.run(Examples.page("aop.md"), folder, "aop");
  }
}
