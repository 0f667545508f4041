package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Value;
import dev.beanpole.convert.BeanWrapperImpl;
import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.NoUniqueBeanDefinitionException;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import dev.beanpole.testing.Pool;
import dev.beanpole.testing.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that has been answered many times must still be answered as the first was. */
class HotPathsTest {
  private static final int OFTEN = 80;

  private static <T> T often(Supplier<T> request) {
    return Stream.generate(request).limit(OFTEN).toList().get(OFTEN - 1);
  }

  @Test
  void generatedPrototypesMakeTheSameCallsInTheSameOrder() {
    for (long seed = 0; seed < 150; seed++) {
      Graph graph = new Graph(seed, Graph.Cycles.NONE);
      String xml = graph.xml.replaceAll("(id='b[0-3]')(?! scope)", "$1 scope='prototype'");
      BeanFactory factory = load("<bean id='journal' class='@Journal'/>" + xml);
      Journal journal = factory.getBean(Journal.class);
      if (seed % 2 == 0)
        ((ConfigurableBeanFactory) factory)
            .addBeanPostProcessor(
                new BeanPostProcessor() {
                  @Override
                  public Object postProcessBeforeInitialization(Object bean, String name) {
                    journal.events.add("processed " + name.replaceFirst("#.*", ""));
                    return bean;
                  }
                });
      Supplier<String> request =
          () -> {
            journal.events.clear();
            journal.parts.clear();
            return Part.describe(factory.getBean("b0"), new HashMap<>()) + journal.events;
          };
      String second = List.of(request.get(), request.get()).get(1);
      assertThat(often(request)).as("seed %d", seed).isEqualTo(second);
    }
  }

  /** Throws when its switch is on, and tells how it was called. */
  public static class Fuse {
    final boolean byRecipe =
        Stream.of(new Throwable().getStackTrace())
            .anyMatch(frame -> frame.getClassName().endsWith(".Recipe"));
    @Autowired Pool pool;

    public void setSwitch(AtomicBoolean on) {
      if (on.get()) throw new IllegalStateException("blown");
    }
  }

  private static final String FUSES =
      """
      <bean id='on' class='java.util.concurrent.atomic.AtomicBoolean'/>
      <bean id='pool' class='@Pool'/>
      <bean id='fuse' class='dev.beanpole.factory.HotPathsTest$Fuse' scope='prototype' p:switch-ref='on'/>
      <bean id='box' class='@Box' scope='prototype'>
        <constructor-arg><bean class='@Box' c:_0-ref='fuse'/></constructor-arg>
      </bean>""";

  @ParameterizedTest
  @ValueSource(strings = {"fuse", "box"})
  void aFailureReadsTheSame(String name) {
    List<BeansException> failures = new ArrayList<>();
    for (boolean hot : List.of(false, true)) {
      BeanFactory factory = load(FUSES);
      AtomicBoolean on = factory.getBean(AtomicBoolean.class);
      if (hot) often(() -> factory.getBean(name));
      on.set(true);
      failures.add(failure(() -> factory.getBean(name)));
    }
    assertThat(failures.get(1))
        .hasSameClassAs(failures.get(0))
        .hasMessage(failures.get(0).getMessage())
        .hasRootCauseMessage("blown");
    assertThat(((BeanCreationException) failures.get(1)).getBeanName()).isEqualTo(name);
    assertThat(Beans.printed(failures.get(1))).contains(".Recipe.");
  }

  @Test
  void annotatedBeansGetARecipeThatFollowsNewCandidates() {
    try (var context = context("<context:annotation-config/>" + FUSES)) {
      Fuse fuse = often(() -> context.getBean(Fuse.class));
      assertThat(fuse.byRecipe).isTrue();
      assertThat(fuse.pool).isSameAs(context.getBean("pool"));
      context.registerBean("better", Pool.class, definition -> definition.setPrimary(true));
      assertThat(context.getBean(Fuse.class).pool).isSameAs(context.getBean("better"));
    }
  }

  public static class Dial {
    static Object next;

    @Value("${dial.level}")
    int level;

    String seen;

    public Dial() {}

    public Dial(int number) {
      seen = "number";
    }

    public Dial(StringBuilder text) {
      seen = "text";
    }

    public static Object turn() {
      return next;
    }

    public void setUrl(String url) {
      seen = url;
    }
  }

  @Test
  void aValueFollowsItsPlaceholder() {
    try (var context =
        context(
            "<context:annotation-config/><bean id='dial' class='"
                + Dial.class.getName()
                + "' scope='prototype'/>")) {
      for (int level = 1; level <= 3; level++) {
        int wanted = level;
        Beans.withProperty(
            "dial.level",
            "" + level,
            () ->
                assertThat(Stream.generate(() -> context.getBean(Dial.class).level).limit(OFTEN))
                    .containsOnly(wanted));
      }
      assertThat(failure(() -> context.getBean(Dial.class))).hasMessageContaining("dial.level");
    }
  }

  @Test
  void aFactoryMethodMayChangeTheClassOfItsResult() {
    BeanFactory factory =
        load(
            "<bean id='dial' class='"
                + Dial.class.getName()
                + "' factory-method='turn' scope='prototype' p:url='set'/>");
    Dial.next = new Dial();
    often(() -> factory.getBean("dial"));
    Dial.next = new Pool();
    assertThat(factory.getBean("dial", Pool.class).url).isEqualTo("set");
    Dial.next = null;
    assertThat(failure(() -> factory.getBean("dial"))).hasMessageContaining("[null-bean]");
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder")
  void otherArgumentsChooseAnotherOverload() {
    try (var context =
        context(
            "<bean id='cell' class='java.util.concurrent.atomic.AtomicReference' c:_0='7'/><bean id='dial' class='"
                + Dial.class.getName()
                + "' scope='prototype' c:_0='#{cell.get()}'/>")) {
      assertThat(often(() -> (Dial) context.getBean("dial", new StringBuilder())).seen)
          .isEqualTo("text");
      assertThat(((Dial) context.getBean("dial", 1)).seen).isEqualTo("number");
      assertThat(often(() -> context.getBean(Dial.class)).seen).isEqualTo("number");
      new BeanWrapperImpl(context.getBean("cell")).setPropertyValue("plain", "seven");
      assertThat(context.getBean(Dial.class).seen).isEqualTo("text");
    }
  }

  @Test
  void aNameOrAPrimaryDecidesAmongManyBeans() {
    String many =
        "<context:annotation-config/><bean id='fuse' class='"
            + Fuse.class.getName()
            + "'/><bean id='pool' class='@Pool'/>"
            + "<bean class='@Pool'/>".repeat(40);
    try (var named = context(many);
        var primary = context(many + "<bean id='best' class='@Pool' primary='true'/>")) {
      assertThat(named.getBean(Fuse.class).pool).isSameAs(named.getBean("pool"));
      assertThat(primary.getBean(Fuse.class).pool).isSameAs(primary.getBean("best"));
    }
  }

  @Test
  void everyKindOfChangeIsSeen() {
    DefaultListableBeanFactory factory =
        load(
            """
        <bean id='backup' class='@Pool'/>
        <bean id='pool' class='@Pool' scope='prototype' p:backup-ref='backup' p:url='first'>
          <property name='ports'><list><value>1</value></list></property>
        </bean>
        <bean id='box' class='@Box' scope='prototype' c:_0-ref='pool'/>""");
    Supplier<Pool> request = () -> (Pool) factory.getBean("box", Box.class).content();
    often(request).ports.add(2);
    assertThat(request.get().ports).containsExactly(1);

    Pool old = often(request).backup;
    factory.destroySingletons();
    assertThat(request.get().backup).isNotSameAs(old).isSameAs(factory.getBean("backup"));

    BeanDefinition held = factory.getBeanDefinition("pool");
    often(request);
    held.getPropertyValues().add("url", "second");
    assertThat(request.get().url).isEqualTo("second");

    often(request);
    factory.addBeanPostProcessor(
        new BeanPostProcessor() {
          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof Pool pool) pool.url = "third";
            return bean;
          }
        });
    assertThat(request.get().url).isEqualTo("third");
    assertThat(often(request).url).isEqualTo("third");
  }

  @Test
  void aTieBetweenOverloadsIsLookedUpOnceForAllBeans(@TempDir Path folder) throws IOException {
    Sources.compile(
            folder,
            "package app; public class Size { public Size(int n) {} public Size(long n) {} }")
        .close();
    List<String> opened = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}) {
          @Override
          public InputStream getResourceAsStream(String name) {
            opened.add(name);
            return super.getResourceAsStream(name);
          }
        }) {
      DefaultListableBeanFactory factory = load("<bean class='app.Size' c:_0='1'/>".repeat(OFTEN));
      factory.setBeanClassLoader(loader);
      factory.preInstantiateSingletons();
    }
    assertThat(opened).containsOnly("app/Size.class").hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void beansWithALookupMethodShareAClassButNotItsTarget() {
    BeanFactory factory =
        load(
            """
            <bean id='a' class='@Pool'/>
            <bean id='b' class='@Pool'/>
            <bean id='givesA' class='java.util.function.Supplier' scope='prototype'><lookup-method name='get' bean='a'/></bean>
            <bean id='givesB' class='java.util.function.Supplier' scope='prototype'><lookup-method name='get' bean='b'/></bean>""");
    Supplier<?> a = factory.getBean("givesA", Supplier.class);
    Supplier<?> b = often(() -> factory.getBean("givesB", Supplier.class));
    assertThat(a).hasSameClassAs(b);
    assertThat(a.get()).isSameAs(factory.getBean("a"));
    assertThat(b.get()).isSameAs(factory.getBean("b"));
  }

  @Test
  void aLookUpByTypeFollowsChanges() {
    DefaultListableBeanFactory factory = load("<bean id='a' class='@Pool'/>");
    Pool first = often(() -> factory.getBean(Pool.class));
    factory.destroySingletons();
    assertThat(often(() -> factory.getBean(Pool.class))).isNotSameAs(first);
    factory.registerSingleton("b", first);
    assertThat(failure(() -> factory.getBean(Pool.class)))
        .isInstanceOf(NoUniqueBeanDefinitionException.class);
    BeanDefinition held = factory.getBeanDefinition("a");
    held.setPrimary(true);
    often(() -> factory.getBean(Pool.class));
    held.setAutowireCandidate(false);
    assertThat(factory.getBean(Pool.class)).isSameAs(first);
  }
}
