package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.aop.advice.AfterReturningAdvice;
import dev.beanpole.aop.advice.DefaultIntroductionAdvisor;
import dev.beanpole.aop.advice.DefaultPointcutAdvisor;
import dev.beanpole.aop.advice.DelegatingIntroductionInterceptor;
import dev.beanpole.aop.advice.NameMatchMethodPointcutAdvisor;
import dev.beanpole.aop.advice.PerformanceMonitorInterceptor;
import dev.beanpole.aop.advice.SimpleTraceInterceptor;
import dev.beanpole.aop.advice.ThrowsAdvice;
import dev.beanpole.aop.pointcut.NameMatchMethodPointcut;
import dev.beanpole.aop.pointcut.Pointcut;
import dev.beanpole.aop.target.HotSwappableTargetSource;
import dev.beanpole.aop.target.LazyInitTargetSource;
import dev.beanpole.aop.target.SingletonTargetSource;
import dev.beanpole.aop.target.ThreadLocalTargetSource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Sources;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proxies that are made in code, and changed while they are in use. */
public class ProxyFactoryTest {
  public interface Lamp {
    String state() throws IOException;

    int watts();

    Lamp self();
  }

  public static class Bulb implements Lamp {
    @Override
    public String state() throws IOException {
      return "on";
    }

    @Override
    public int watts() {
      return 40;
    }

    @Override
    public Lamp self() {
      return this;
    }

    public Object current() {
      return AopContext.currentProxy();
    }

    @SuppressWarnings("unchecked")
    public <F extends Runnable> int count(F... tasks) {
      return tasks.length;
    }
  }

  private static MethodInterceptor adding(String mark) {
    return call -> call.proceed() + mark;
  }

  private static Lamp lamp(Advice... advice) {
    ProxyFactory factory = new ProxyFactory(new Bulb());
    Stream.of(advice).forEach(factory::addAdvice);
    return (Lamp) factory.getProxy();
  }

  @Test
  void advisorsAreFoundReplacedAndRemovedByEqualOnes() throws IOException {
    MethodInterceptor a = adding("a");
    MethodInterceptor b = adding("b");
    Lamp lamp = lamp(a);
    Advised advised = (Advised) lamp;
    advised.addAdvice(0, b);
    assertThat(lamp.state()).isEqualTo("onab");
    assertThat(
            List.of(
                advised.indexOf(a),
                advised.indexOf(new DefaultPointcutAdvisor(b)),
                advised.indexOf(adding("c"))))
        .containsExactly(1, 0, -1);
    assertThat(
            advised.replaceAdvisor(
                new DefaultPointcutAdvisor(a), new DefaultPointcutAdvisor(adding("c"))))
        .isTrue();
    assertThat(advised.replaceAdvisor(new DefaultPointcutAdvisor(a), new DefaultPointcutAdvisor(a)))
        .isFalse();
    assertThat(lamp.state()).isEqualTo("oncb");
    assertThat(advised.removeAdvisor(new NameMatchMethodPointcutAdvisor(b))).isFalse();
    assertThat(advised.removeAdvice(b)).isTrue();
    assertThat(advised.removeAdvice(b)).isFalse();
    assertThat(lamp.state()).isEqualTo("onc");
    assertThatThrownBy(() -> advised.removeAdvisor(1)).isInstanceOf(AopConfigException.class);
    assertThatThrownBy(() -> advised.addAdvice(5, a))
        .hasMessage("there is no position 5 among 1 advisors");
    assertThatThrownBy(() -> advised.addAdvice(new Advice() {}))
        .hasMessageContaining("is no kind of advice");
  }

  @Test
  void aFrozenProxyKeepsItsAdvisorsAndAnOpaqueOneHidesThem() throws IOException {
    ProxyFactory factory = new ProxyFactory(new Bulb());
    factory.addAdvisors(new DefaultPointcutAdvisor(adding("a")));
    factory.setFrozen(true);
    Lamp lamp = (Lamp) factory.getProxy();
    assertThatThrownBy(() -> ((Advised) lamp).removeAdvisor(0)).hasMessageContaining("frozen");
    assertThatThrownBy(() -> ((Advised) lamp).addAdvice(adding("b")))
        .hasMessageContaining("frozen");
    assertThat(lamp.state()).isEqualTo("ona");
    factory.setOpaque(true);
    assertThat(factory.getProxy()).isNotInstanceOf(Advised.class);
  }

  @Test
  void aTargetThatReturnsItselfReturnsTheProxy() {
    Lamp lamp = lamp();
    assertThat(lamp.self()).isSameAs(lamp);
  }

  @Test
  void anExposedProxyIsTheCurrentOneDuringItsCalls() {
    ProxyFactory factory = new ProxyFactory();
    factory.setTarget(new Bulb());
    Bulb bulb = (Bulb) factory.getProxy();
    assertThatThrownBy(bulb::current).hasMessageContaining("exposeProxy");
    ((Advised) bulb).setExposeProxy(true);
    ProxyFactory outer =
        new ProxyFactory(
            Supplier.class,
            (MethodInterceptor) call -> List.of(bulb.current(), AopContext.currentProxy()));
    outer.setExposeProxy(true);
    Supplier<?> both = (Supplier<?>) outer.getProxy();
    assertThat((List<?>) both.get())
        .satisfiesExactly(
            inner -> assertThat(inner == bulb).isTrue(), own -> assertThat(own == both).isTrue());
    assertThatThrownBy(AopContext::currentProxy).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void whatAdviceThrowsOrReturnsMustSuitTheMethod() {
    IOException failure = new IOException("blown");
    Lamp failing =
        lamp(
            (MethodInterceptor)
                call -> {
                  throw failure;
                });
    assertThatThrownBy(failing::state).isSameAs(failure);
    assertThatThrownBy(failing::watts)
        .isInstanceOf(UndeclaredThrowableException.class)
        .cause()
        .isSameAs(failure);
    Lamp empty = lamp((MethodInterceptor) call -> null);
    assertThat(empty.self()).isNull();
    assertThatThrownBy(empty::watts)
        .hasMessage("advice returned null for watts(), which returns int");
    assertThatThrownBy(
            ProxyFactory.getProxy(Lamp.class, (MethodInterceptor) MethodInvocation::proceed)::watts)
        .hasMessageContaining("no target");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aKotlinClassMayThrowAnythingFromWhatItInherits(@TempDir Path folder) throws Exception {
    try (var loader =
        Sources.compile(
            folder,
            "package kotlin; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Metadata {}",
            "package app; @kotlin.Metadata public class Upload extends "
                + Bulb.class.getCanonicalName()
                + " {}")) {
      ProxyFactory factory = new ProxyFactory();
      factory.setTarget(loader.loadClass("app.Upload").getConstructor().newInstance());
      factory.addAdvice(
          (MethodInterceptor)
              call -> {
                throw new IOException("disk full");
              });
      assertThatThrownBy(((Bulb) factory.getProxy(loader))::watts).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aChildLoadersCopyOfAClassGetsAProxyClassOfItsOwn(@TempDir Path folder) throws Exception {
    try (var parent = Sources.compile(folder, "package app; public class Twin {}");
        var child =
            new URLClassLoader(parent.getURLs(), parent) {
              @Override
              public Class<?> loadClass(String name) throws ClassNotFoundException {
                return name.equals("app.Twin") ? findClass(name) : super.loadClass(name);
              }
            }) {
      for (ClassLoader loader : List.of(parent, child)) {
        Class<?> twin = loader.loadClass("app.Twin");
        assertThat(new ProxyFactory(twin.getConstructor().newInstance()).getProxy(loader))
            .isInstanceOf(twin);
      }
    }
  }

  enum Morning implements Runnable {
    WAKE;

    @Override
    public void run() {}
  }

  enum Evening implements Runnable {
    SLEEP;

    @Override
    public void run() {}
  }

  @Test
  @SuppressWarnings("unchecked")
  void genericVarargsPassInAnArrayOfAnotherSupertype() {
    Bulb bulb = (Bulb) ProxyFactory.getProxy(new SingletonTargetSource(new Bulb()));
    assertThat(bulb.count(Morning.WAKE, Evening.SLEEP)).isEqualTo(2);
  }

  public static class Catcher implements ThrowsAdvice, AfterReturningAdvice {
    final List<String> seen = new ArrayList<>();

    @Override
    public void afterReturning(Object result, Method method, Object[] arguments, Object target) {
      seen.add(method.getName() + " gave " + result);
    }

    public void afterThrowing(RuntimeException thrown) {
      seen.add("any");
    }

    public void afterThrowing(
        Method method, Object[] arguments, Object target, IllegalArgumentException thrown) {
      seen.add(method.getName() + " refused");
    }
  }

  @Test
  void throwsAdviceRunsTheMethodForTheNearestException() throws Exception {
    Catcher catcher = new Catcher();
    for (Exception failure :
        List.of(new NumberFormatException(), new IllegalStateException(), new IOException()))
      assertThatThrownBy(
              lamp(
                      catcher,
                      (MethodInterceptor)
                          call -> {
                            throw failure;
                          })
                  ::state)
          .isSameAs(failure);
    lamp(catcher).watts();
    assertThat(catcher.seen).containsExactly("state refused", "any", "watts gave 40");
    assertThatThrownBy(() -> lamp(new ThrowsAdvice() {}))
        .hasMessageContaining("has no afterThrowing method");
    assertThatThrownBy(
            () ->
                lamp(
                    new Catcher() {
                      @SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
                      public void afterThrowing(String text) {}
                    }))
        .hasMessageContaining("must take an exception");
  }

  public interface Dimmer {
    Dimmer dim();

    int level();
  }

  @SuppressWarnings("serial")
  public static class Dimming extends DelegatingIntroductionInterceptor
      implements Dimmer, Cloneable {
    private int level = 3;

    @Override
    public Dimmer dim() {
      level--;
      return this;
    }

    @Override
    public int level() {
      return level;
    }
  }

  @Test
  void anIntroductionAddsItsInterfacesWhileItIsThere() {
    Dimming dimming = new Dimming();
    dimming.suppressInterface(Cloneable.class);
    Lamp lamp = lamp(dimming);
    assertThat(((Dimmer) lamp).dim()).isSameAs(lamp).isNotInstanceOf(Cloneable.class);
    assertThat(List.of(((Dimmer) lamp).level(), lamp.watts())).containsExactly(2, 40);
    Advised advised = (Advised) lamp;
    assertThat(advised.getProxiedInterfaces()).containsExactly(Lamp.class, Dimmer.class);
    assertThat(advised.removeAdvisor(new DefaultIntroductionAdvisor(dimming, Dimmer.class)))
        .isTrue();
    assertThat(advised.isInterfaceProxied(Dimmer.class)).isFalse();
    assertThatThrownBy(() -> new DefaultIntroductionAdvisor(dimming, Runnable.class))
        .hasMessageContaining("does not implement");
    assertThatThrownBy(() -> new DefaultIntroductionAdvisor(dimming).addInterface(Bulb.class))
        .hasMessageContaining("not an interface");
    assertThatThrownBy(
            () ->
                lamp(
                    new org.springframework.aop.support.DelegatingIntroductionInterceptor(dimming)))
        .hasMessageContaining("for Spring's engine");
  }

  @Test
  void proxiesAreEqualIfTheirTargetsAndAdviceAre() {
    Bulb bulb = new Bulb();
    MethodInterceptor a = adding("a");
    BiFunction<Object, Advice, Object> proxy =
        (target, advice) -> {
          ProxyFactory factory = new ProxyFactory(target);
          factory.addAdvice(advice);
          return factory.getProxy();
        };
    Object one = proxy.apply(bulb, a);
    assertThat(one.equals(proxy.apply(bulb, a))).isTrue();
    assertThat(one.hashCode()).isEqualTo(proxy.apply(bulb, a).hashCode());
    for (Object other : List.of(proxy.apply(new Bulb(), a), proxy.apply(bulb, adding("b")), bulb))
      assertThat(one.equals(other)).isFalse();
    // A list says itself what equality is.
    assertThat(new ProxyFactory(new ArrayList<>(List.of(1))).getProxy().equals(List.of(1)))
        .isTrue();
  }

  @Test
  void aTargetCanBeSwappedWhileItsProxyIsInUse() throws IOException {
    Bulb first = new Bulb();
    var source = new HotSwappableTargetSource(first);
    Lamp lamp = ProxyFactory.getProxy(Lamp.class, source);
    assertThat(source)
        .isEqualTo(new HotSwappableTargetSource(first))
        .hasSameHashCodeAs(new HotSwappableTargetSource(""));
    assertThat(source.swap(lamp(adding("2")))).isSameAs(first);
    assertThat(lamp.state()).isEqualTo("on2");
    assertThatThrownBy(() -> source.swap(null)).isInstanceOf(IllegalArgumentException.class);
    ((Advised) lamp).setTargetSource(new SingletonTargetSource(first));
    assertThat(lamp.state()).isEqualTo("on");
  }

  @Test
  void aThreadLocalSourceHasOneTargetForEachThread() throws Exception {
    var factory =
        Beans.load(
            "<bean id='list' class='java.util.ArrayList' scope='prototype' destroy-method='clear'/><bean id='one' class='java.util.Date'/>");
    var source = new ThreadLocalTargetSource();
    assertThatThrownBy(() -> source.setBeanFactory(factory)).hasMessage("set targetBeanName");
    source.setTargetBeanName("one");
    assertThatThrownBy(() -> source.setBeanFactory(factory))
        .hasMessage("bean 'one' is not a prototype");
    source.setTargetBeanName("list");
    source.setBeanFactory(factory);
    Object own = source.getTarget();
    assertThat(
            CompletableFuture.supplyAsync(source::getTarget, task -> new Thread(task).start())
                .get())
        .isNotSameAs(own);
    assertThat(source.getTarget()).isSameAs(own);
    assertThat(List.of(source.getInvocationCount(), source.getHitCount(), source.getObjectCount()))
        .containsExactly(3, 1, 2);
    source.destroy();
    assertThat(source.getObjectCount()).isZero();
    assertThat(source.getTarget()).isNotSameAs(own);
  }

  @Test
  void aLazySourceMakesItsTargetAtTheFirstCall() {
    var factory = Beans.load("<bean id='bulb' class='" + Bulb.class.getName() + "'/>");
    List<Object> prepared = new ArrayList<>();
    @SuppressWarnings("serial")
    var source =
        new LazyInitTargetSource() {
          @Override
          protected void postProcessTargetObject(Object target) {
            prepared.add(target);
          }
        };
    source.setTargetBeanName("bulb");
    source.setBeanFactory(factory);
    Bulb bulb = (Bulb) ProxyFactory.getProxy(source);
    assertThat(factory.containsSingleton("bulb")).isFalse();
    assertThat(bulb.watts() + bulb.watts()).isEqualTo(80);
    assertThat(prepared).containsExactly(factory.getBean("bulb"));
  }

  @Test
  void aopUtilsLookBehindAProxy() throws Exception {
    Object ofClass = ProxyFactory.getProxy(new SingletonTargetSource(new Bulb()));
    assertThat(
            Stream.of(lamp(), ofClass, new Bulb(), null)
                .map(
                    each ->
                        List.of(
                            AopUtils.isAopProxy(each),
                            AopUtils.isJdkDynamicProxy(each),
                            AopUtils.isCglibProxy(each))))
        .containsExactly(
            List.of(true, true, false),
            List.of(true, false, true),
            List.of(false, false, false),
            List.of(false, false, false));
    assertThat(Stream.of(lamp(), ofClass, new Bulb()).<Object>map(AopUtils::getTargetClass))
        .containsOnly(Bulb.class);
    Method watts = Lamp.class.getMethod("watts");
    assertThat(AopUtils.getMostSpecificMethod(watts, ofClass.getClass()))
        .isEqualTo(Bulb.class.getMethod("watts"));
    assertThat(AopUtils.getMostSpecificMethod(watts, null)).isSameAs(watts);
    Pointcut pointcut = new NameMatchMethodPointcut().addMethodName("watts");
    assertThat(AopUtils.canApply(pointcut, Bulb.class)).isTrue();
    assertThat(AopUtils.canApply(new DefaultPointcutAdvisor(pointcut, adding("")), String.class))
        .isFalse();
  }

  private static List<String> logged(String name, java.util.logging.Level level, Runnable action) {
    List<String> lines = new ArrayList<>();
    var logger = java.util.logging.Logger.getLogger(name);
    logger.setLevel(level);
    logger.setFilter(
        entry ->
            !lines.add(
                entry.getMessage().replaceAll("\\d+ ns", "some ns")
                    + (entry.getThrown() == null ? "" : " with trace")));
    try {
      action.run();
    } finally {
      logger.setFilter(null);
      logger.setLevel(null);
    }
    return lines;
  }

  @Test
  void theTraceInterceptorLogsEachCallAtTheLevelTrace() {
    String bulb = Bulb.class.getName();
    String described = "method 'watts' of class [" + bulb + "]";
    var trace = new SimpleTraceInterceptor();
    Lamp failing =
        lamp(
            trace,
            (MethodInterceptor)
                call -> {
                  throw new IllegalStateException();
                });
    Runnable calls =
        () -> {
          assertThat(lamp(trace).watts()).isEqualTo(40);
          assertThatThrownBy(failing::watts).isInstanceOf(IllegalStateException.class);
        };
    assertThat(logged(SimpleTraceInterceptor.class.getName(), java.util.logging.Level.FINE, calls))
        .isEmpty();
    assertThat(logged(SimpleTraceInterceptor.class.getName(), java.util.logging.Level.FINER, calls))
        .containsExactly(
            "Entering " + described,
            "Exiting " + described,
            "Entering " + described,
            "Exception thrown in " + described + " with trace");
    trace.setUseDynamicLogger(true);
    trace.setLogExceptionStackTrace(false);
    assertThat(logged(bulb, java.util.logging.Level.FINER, calls))
        .endsWith("Exception thrown in " + described);
  }

  @Test
  void theMonitorLogsHowLongEachCallTakes() {
    var monitor = new PerformanceMonitorInterceptor();
    monitor.setLoggerName("times");
    ProxyFactory outer = new ProxyFactory(lamp());
    outer.addAdvice(monitor);
    Lamp lamp = (Lamp) outer.getProxy();
    assertThat(logged("times", java.util.logging.Level.ALL, lamp::watts))
        .containsExactly("StopWatch '" + Lamp.class.getName() + ".watts': some ns");
    monitor.setPrefix("<");
    monitor.setSuffix(">");
    monitor.setLogTargetClassInvocation(true);
    monitor.setHideProxyClassNames(true);
    assertThat(logged("times", java.util.logging.Level.ALL, lamp::watts))
        .containsExactly("StopWatch '<" + Bulb.class.getName() + ".watts>': some ns");
  }
}
