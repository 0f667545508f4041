package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreationTest {
  @TempDir Path folder;

  private static Object make(Class<?> type, String rest) {
    return load("<bean id='x' class='" + type.getName() + "' " + rest + "</bean>").getBean("x");
  }

  record Seat(String holder, int number, Box bag) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "><constructor-arg value='Ada'/><constructor-arg value='7'/><constructor-arg><null/></constructor-arg>",
        "c:_1='7' c:_0='Ada'><constructor-arg index='2'><null/></constructor-arg>",
        "c:number='7' c:holder='Ada'><constructor-arg name='bag'><null/></constructor-arg>",
        "><constructor-arg type='Box'><null/></constructor-arg><constructor-arg type='int' value='7'/><constructor-arg value='Ada'/>"
      })
  void argumentsMatchByOrderIndexNameOrType(String arguments) {
    assertThat(make(Seat.class, arguments)).isEqualTo(new Seat("Ada", 7, null));
  }

  record Tie(String chosen, boolean unused) {
    Tie(long number) {
      this("long " + number, false);
    }

    Tie(int number) {
      this("int " + number, false);
    }

    Tie(TimeUnit unit) {
      this("unit " + unit, false);
    }
  }

  @Test
  void conversionChoosesAnOverloadAndDeclarationBreaksATie() {
    assertThat(make(Tie.class, "c:_0='DAYS'>")).isEqualTo(new Tie(TimeUnit.DAYS));
    assertThat(make(Tie.class, "c:_0='5'>")).isEqualTo(new Tie(5L));
    assertThat(make(Tie.class, "><constructor-arg type='int' value='5'/>")).isEqualTo(new Tie(5));
  }

  static class Base {
    static String greet(String name) {
      return "hi " + name;
    }
  }

  static class Derived extends Base {}

  @Test
  void factoryMethodsMayBeInheritedOrOnHiddenJdkClasses() {
    assertThat(make(Derived.class, "factory-method='greet' c:_0='Ada'>")).isEqualTo("hi Ada");
    DefaultListableBeanFactory factory =
        load(
            """
        <bean id="list" class="java.util.List" factory-method="of" c:_0="a" c:_1="b"/>
        <bean id="second" factory-bean="list" factory-method="get" c:_0="1"/>
        <bean id="worker" class="java.util.concurrent.Executors" factory-method="newSingleThreadExecutor" destroy-method="shutdown"/>""");
    assertThat(factory.getBean("second")).isEqualTo("b");
    ExecutorService worker = factory.getBean(ExecutorService.class);
    factory.destroySingletons();
    assertThat(worker.isShutdown()).isTrue();
  }

  private String pairCompiledWith(String flag) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Pair.java"),
            "public class Pair { String s; Pair(String z, String a) { s = \"z=\" + z + \" a=\" + a; } public String toString() { return s; } }");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, flag, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      DefaultListableBeanFactory factory =
          load(
              "<bean id='x' class='Pair' c:z='1' c:a='2'/><bean id='y' class='Pair' c:a='1' c:z='2'/>");
      factory.setBeanClassLoader(loader);
      return factory.getBean("x") + ", " + factory.getBean("y");
    }
  }

  @Test
  void argumentNamesComeFromDebugInformation() throws IOException {
    assertThat(pairCompiledWith("-g")).isEqualTo("z=1 a=2, z=2 a=1");
  }

  @Test
  void withoutAnyNamesDocumentOrderHoldsWithAWarning() {
    assertThat(
            Beans.warnings(
                () ->
                    org.assertj.core.api.Assertions.assertThatCode(
                            () ->
                                assertThat(pairCompiledWith("-g:none"))
                                    .isEqualTo("z=1 a=2, z=1 a=2"))
                        .doesNotThrowAnyException()))
        .hasSize(2)
        .allMatch(warning -> warning.contains("[no-parameter-names]"));
  }

  @Test
  void pathsReachNestedIndexedAndKeyedProperties() {
    Pool pool =
        (Pool)
            make(
                Pool.class,
                "><property name='backup'><bean class='@Pool'/></property><property name='backup.url' value='u'/><property name='hosts[1]' value='h'/><property name=\"backup.limits['a.b']\" value='3'/>");
    assertThat(Arrays.asList(pool.backup.url, pool.hosts, pool.backup.limits))
        .containsExactly("u", Arrays.asList(null, "h"), Map.of("a.b", 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class.classLoader.defaultAssertionStatus",
        "Class.module.classLoader.defaultAssertionStatus",
        "contextClassLoader.defaultAssertionStatus"
      })
  void pathsIntoTheClassMachineryAreRefused(String path) {
    assertThat(failure(() -> make(Thread.class, "><property name='" + path + "' value='true'/>")))
        .hasMessageContaining("[forbidden-path]");
  }

  @Test
  void prototypesShareNoCollection() {
    BeanFactory factory =
        load(
            "<bean id='x' class='@Pool' scope='prototype'><property name='ports'><list><value>1</value></list></property></bean>");
    for (int i = 0; i < 200; i++)
      assertThat(factory.getBean("x", Pool.class).ports.remove(0)).isEqualTo(1);
  }
}
