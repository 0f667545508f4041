package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import dev.beanpole.testing.Pool;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FailureRecoveryTest {
  @Property(seed = "6", tries = 150)
  void aFailureAtAnyStepLeavesNothingHalfBuiltAndAllowsARetry(@ForAll long seed) {
    Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
    // Nobody destroys a prototype, nor the inner beans in one.
    String xml = graph.xml.replace(" scope='prototype'", "");
    for (int step = 0; failAt(step, xml, graph); step++) assertThat(step).isLessThan(10_000);
  }

  /** Returns false once the step lies beyond the last. */
  private static boolean failAt(int step, String xml, Graph graph) {
    Journal journal = new Journal();
    DefaultListableBeanFactory factory = journal.load(xml);
    factory.addBeanPostProcessor(
        new BeanPostProcessor() {
          @Override
          public Object postProcessBeforeInitialization(Object bean, String name) {
            journal.record("before " + name);
            return bean;
          }

          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            journal.record("after " + name);
            return bean;
          }
        });
    RuntimeException injected = new IllegalStateException("injected");
    AtomicInteger countdown = new AtomicInteger(step);
    journal.hook =
        event -> {
          if (countdown.getAndDecrement() == 0) throw injected;
        };
    Throwable thrown = catchThrowable(() -> graph.names.forEach(factory::getBean));
    if (thrown == null) return false;
    assertThat(thrown).isInstanceOf(BeanCreationException.class).cause().isSameAs(injected);
    for (String kept : factory.getSingletonNames()) assertSound(factory.getSingleton(kept));
    for (String name : graph.names) assertSound(factory.getBean(name));
    factory.destroySingletons();
    assertThat(journal.parts).allMatch(part -> part.destroyed.get() == (part.initialized ? 1 : 0));
    return true;
  }

  private static void assertSound(Object bean) {
    assertThat(Part.reachable(bean))
        .allMatch(part -> part.initialized && part.destroyed.get() == 0);
  }

  @Test
  void aBeanMayCatchTheFailureOfAnotherThatHeldIt() {
    Journal journal = new Journal();
    DefaultListableBeanFactory factory =
        journal.load(
            Part.singleton("a", List.of(), null) + Part.singleton("optional", List.of(), "a"));
    journal.hook =
        event -> {
          if (event.equals("start optional")) throw new IllegalStateException();
          if (event.equals("start a")) failure(() -> factory.getBean("optional"));
        };
    assertSound(factory.getBean("a"));
    assertThat(factory.containsSingleton("optional")).isFalse();
  }

  @Test
  void aFailingDestroyIsLoggedAndDoesNotStopTheRest() {
    Journal journal = new Journal();
    DefaultListableBeanFactory factory =
        journal.load(
            Part.singleton("a", List.of(), null)
                + "<bean id='empty' class='java.util.ArrayDeque' destroy-method='pop' depends-on='a'/>");
    factory.getBean("empty");
    assertThat(Beans.warnings(factory::destroySingletons))
        .containsExactly("destroying bean 'empty': pop() threw java.util.NoSuchElementException");
    assertThat(journal.events).endsWith("stop a");
  }

  @Test
  void theBeansClassLoaderCanBeCollected() throws Exception {
    WeakReference<ClassLoader> loader = useAndDrop();
    for (int i = 0; i < 20 && loader.get() != null; i++) System.gc();
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> useAndDrop() throws IOException {
    URL tests = Pool.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {tests}, ClassLoader.getPlatformClassLoader())) {
      DefaultListableBeanFactory factory =
          load(
              """
          <bean id="pool" class="@Pool" p:ports="1" autowire="byType"><lookup-method name="getBackup" bean="fresh"/></bean>
          <bean id="fresh" class="@Pool" scope="prototype" p:url="u"/>
          <bean id="box" class="@Box" c:content-ref="pool"/>""");
      factory.setBeanClassLoader(loader);
      factory.preInstantiateSingletons();
      for (int i = 0; i < 100; i++)
        assertThat(factory.getBean("fresh").getClass().getClassLoader()).isSameAs(loader);
      failure(() -> factory.getBean("absent"));
      factory.destroySingletons();
      return new WeakReference<>(loader);
    }
  }
}
