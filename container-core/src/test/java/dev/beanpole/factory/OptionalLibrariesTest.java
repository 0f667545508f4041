package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Sources;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes that mention others which are not on the class path. */
class OptionalLibrariesTest {
  @TempDir static Path folder;
  private static URLClassLoader loader;

  @BeforeAll
  static void compile() throws IOException {
    loader =
        Sources.compile(
            folder,
            "package lib; public class Absent<T> {}",
            "package lib; public class Orphan extends Absent<String> {}",
            "package lib; public class Base<T> { public String log = \"\"; public void setLimit(T limit) { log += limit.getClass().getSimpleName(); } public void setHook(Absent<T> hook) {} }",
            """
        package lib;
        public class Client extends Base<Long> implements Comparable<Absent<?>>, AutoCloseable {
          public static final String NAME = "constant";
          public static Absent<?> shared;
          @Autowired(required = false) private Absent<String> tracer;
          @Autowired(required = false) private java.util.List<? extends Orphan> orphans;
          @Value("field") private String text;
          public Client() {}
          public Client(String start) { log = start; }
          public Client(Absent<?> tracer, int unused) {}
          public static Client of(String start) { return new Client(start); }
          public static Absent<?> tracer() { return null; }
          public void setSize(int size) { log += size; }
          public void setOrphan(Orphan orphan) {}
          public void setPlugins(java.util.List<Absent<?>> plugins) {}
          @Autowired(required = false) void trace(Absent<?> tracer) { log += "traced"; }
          @jakarta.annotation.PostConstruct private void ready() { log += " " + text; }
          public void open() { log += " open"; }
          public String getLog() { return log; }
          public int compareTo(Absent<?> other) { return 0; }
          public void close() { log += " closed"; }
          public String toString() { return log; }
        }""",
            "package lib; public class Needy { @Autowired Absent<?> tracer; }",
            "package lib; public class Plugins { public void setAll(java.util.List<? extends Absent<?>> all) {} public void setDate(java.util.Date date) {} }",
            """
        package lib;
        @Configuration public class Wiring {
          @Bean String greeting() { return "hello"; }
          @Bean StringBuilder buffer() { return new StringBuilder(greeting()); }
          private void tune(Absent<?> tracer) {}
        }""",
            """
        package lib;
        public class Processor implements dev.beanpole.factory.BeanFactoryPostProcessor {
          public void postProcessBeanFactory(dev.beanpole.factory.ConfigurableListableBeanFactory factory) { new Absent<>(); }
        }""");
    Files.delete(folder.resolve("lib/Absent.class"));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static GenericXmlApplicationContext start(String elements) {
    GenericXmlApplicationContext context = new GenericXmlApplicationContext();
    context.setClassLoader(loader);
    context.load(xml("<context:annotation-config/><bean class='java.util.Date'/>" + elements));
    context.refresh();
    return context;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <bean id='x' class='lib.Client' p:size='3' p:limit='4' init-method='open'/> | Long3 field open
      <bean id='x' class='lib.Client' c:start='a' autowire='byType'/> | a field
      <bean id='x' class='lib.Client' c:start='a' autowire='byName' scope='prototype'/> | a field
      <bean id='x' class='lib.Client' factory-method='of' c:_='b'/> | b field
      <bean id='x' class='@Box' c:_='#{new lib.Client("c").log + T(lib.Client).NAME}'/> | Box[content=cconstant]
      <util:constant id='x' static-field='lib.Client.NAME'/> | constant
      <bean class='lib.Plugins' autowire='byType'/><bean class='lib.Wiring'/><alias name='buffer' alias='x'/> | hello
      """)
  void aMemberThatIsNotUsedDoesNoHarm(String elements, String expected) {
    try (GenericXmlApplicationContext context = start(elements)) {
      for (int i = 0; i < 100; i++) assertThat(context.getBean("x")).hasToString(expected);
      assertThat(context.getBeansOfType(Runnable.class)).isEmpty();
    }
  }

  @Test
  void theDestroyMethodIsInferred() {
    GenericXmlApplicationContext context = start("<bean id='x' class='lib.Client' c:start='a'/>");
    Object client = context.getBean("x");
    context.close();
    assertThat(client).hasToString("a field closed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <bean id='x' class='lib.Client' p:orphan='a'/> | lib.Orphan is not on the class path
      <bean id='x' class='lib.Client'><property name='hook'><null/></property></bean> | mentions lib.Absent, which is not on the class path
      <bean id='x' class='lib.Client' factory-method='tracer'/> | tracer() mentions lib.Absent
      <bean id='x' class='lib.Needy'/> | no bean is of type Absent<?>
      <bean id='x' class='lib.Orphan'/> | cannot be loaded
      <bean id='x' class='lib.Processor'/> | post-processing threw java.lang.NoClassDefFoundError
      """)
  void aMemberThatIsUsedIsAnErrorOfItsBean(String elements, String expected) {
    assertThat(brief(failure(() -> start(elements))))
        .contains("beans.xml:2:", "bean 'x'", expected);
  }
}
