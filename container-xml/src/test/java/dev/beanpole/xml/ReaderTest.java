package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.error.BeanDefinitionOverrideException;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.error.BeansException;
import dev.beanpole.error.UnsatisfiedDependencyException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.FileSystemResource;
import dev.beanpole.io.InputStreamResource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Pool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderTest {
  @TempDir Path folder;

  private static Object content(String value) {
    return load("<bean id='s' class='java.lang.String' c:_0='S'/><bean id='x' class='@Box'><constructor-arg>"
            + value
            + "</constructor-arg></bean>")
        .getBean("x", Box.class)
        .content();
  }

  @Test
  void readsEveryKindOfValue() {
    assertThat(
            content(
                "<list><value> a </value><ref bean='s'/><idref bean='s'/><null/><value type='long'>7</value><bean class='@Box' c:content='i'/></list>"))
        .isEqualTo(Arrays.asList(" a ", "S", "s", null, 7L, new Box("i")));
    assertThat(content("<set value-type='int'><value>2</value><value>02</value></set>"))
        .isEqualTo(Set.of(2));
    assertThat(content("<array value-type='int'><value>2</value></array>"))
        .isEqualTo(new int[] {2});
    assertThat(
            content(
                "<map key-type='int'><entry key='1' value-ref='s'/><entry key-ref='s'><list/></entry></map>"))
        .isEqualTo(Map.of(1, "S", "S", List.of()));
    assertThat(content("<props><prop key='k'> v </prop></props>"))
        .isInstanceOf(Properties.class)
        .isEqualTo(Map.of("k", "v"));
    assertThat(content("<value>a<!-- b --><![CDATA[<c>]]>&amp;</value>")).isEqualTo("a<c>&");
  }

  @Test
  void namesAliasesAndGeneratedNames() {
    DefaultListableBeanFactory factory =
        load(
            "<bean name='a, b;c' class='@Pool'/><alias name='c' alias='d'/><bean class='java.util.Date'/><bean class='java.util.Date'/><bean parent='a'/>");
    assertThat(factory.getBeanDefinitionNames())
        .containsExactly("a", "java.util.Date#0", "java.util.Date#1", "a$child#0");
    assertThat(factory.getAliases("a")).containsExactly("b", "c", "d");
    assertThat(factory.getBean("java.util.Date")).isSameAs(factory.getBean("java.util.Date#0"));
  }

  @Test
  void aChildInheritsAndMerges() {
    BeanFactory factory =
        load(
            """
        <bean id="base" abstract="true" scope="prototype" p:url="u"><property name="ports"><list><value>1</value></list></property></bean>
        <beans default-merge="true"><bean id="x" parent="base" class="@Pool"><property name="ports"><list><value>2</value></list></property></bean></beans>""");
    Pool pool = factory.getBean("x", Pool.class);
    assertThat(List.of(pool.url, pool.ports, factory.isPrototype("x")))
        .containsExactly("u", List.of(1, 2), true);
  }

  @Test
  void legacyFormsLoadWithoutTheirDtdBeingFetched() {
    DefaultListableBeanFactory factory =
        load(
            Beans.document(
                """
        <!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "file:/no/such/spring-beans.dtd" [<!ENTITY size "8">]>
        <beans default-dependency-check="none">
          <bean id="pool" class="@Pool" singleton="false"><property name="maximumPoolSize" value="&size;"/></bean>
          <bean id="box" class="@Box"><constructor-arg><ref local="pool"/></constructor-arg></bean>
          <bean id="detected" class="@Pool" autowire="autodetect" autowire-candidate="false"/>
          <bean id="checked" class="@Pool" dependency-check="objects" autowire-candidate="false"/>
        </beans>"""));
    assertThat(factory.isPrototype("pool")).isTrue();
    assertThat(((Pool) factory.getBean("box", Box.class).content()).maximumPoolSize).isEqualTo(8);
    assertThat(factory.getBean("detected", Pool.class).backup).isNotNull();
    assertThat(failure(() -> factory.getBean("checked")))
        .isInstanceOf(UnsatisfiedDependencyException.class)
        .hasMessageContaining("property 'backup' is not set");
  }

  @Test
  void aNamespaceMayBeDeclaredButNotUsed() {
    String start = "<beans xmlns:aop='http://www.springframework.org/schema/aop'>\n";
    assertThat(load(Beans.document(start + "</beans>")).getBeanDefinitionCount()).isZero();
    for (String use :
        List.of(
            "<aop:config/>",
            "<bean id='a' class='x'><aop:scoped-proxy/></bean>",
            "<bean id='a' class='x' aop:a='1'/>",
            "<bean id='a' class='x'><constructor-arg><aop:x/></constructor-arg></bean>")) {
      assertThat(failure(() -> load(Beans.document(start + use + "</beans>"))))
          .hasMessageStartingWith("beans.xml:2:")
          .hasMessageContaining("'http://www.springframework.org/schema/aop' [unknown-namespace]");
    }
  }

  @Test
  void aTypoInAnInactiveProfileIsFound() {
    assertThat(
            load("<beans profile='off'><bean id='a' class='x'/><import resource='absent.xml'/></beans>")
                .getBeanDefinitionCount())
        .isZero();
    assertThat(failure(() -> load("<beans profile='off'><bean id='a' clazz='x'/></beans>")))
        .hasMessageContaining("no attribute 'clazz'");
  }

  @Test
  void aFailedLoadLeavesTheRegistryAsItWas() throws IOException {
    Files.writeString(
        folder.resolve("main.xml"),
        "<beans><bean id='kept' class='java.util.Date'/><bean id='added' name='nick' class='x'/>\n<import resource='broken.xml'/></beans>");
    Files.writeString(folder.resolve("broken.xml"), "<beans><oops/></beans>");
    DefaultListableBeanFactory factory = load("<bean id='kept' class='@Pool'/>");
    Object kept = factory.getBean("kept");
    BeansException thrown =
        failure(
            () ->
                new XmlBeanDefinitionReader(factory)
                    .loadBeanDefinitions(new FileSystemResource(folder.resolve("main.xml"))));
    assertThat(thrown)
        .isInstanceOf(BeanDefinitionStoreException.class)
        .hasMessageContaining("broken.xml:1:8")
        .hasMessageEndingWith("main.xml:2");
    assertThat(factory.getBeanDefinitionNames()).containsExactly("kept");
    assertThat(factory.getBean("kept")).isSameAs(kept);
    assertThat(factory.isAlias("nick")).isFalse();
  }

  @Test
  void aRefusedOverrideOrAliasChangesNothing() {
    DefaultListableBeanFactory factory =
        load("<bean id='a' class='@Pool'/><alias name='a' alias='b'/><alias name='b' alias='c'/>");
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(factory);
    assertThat(
            failure(
                () ->
                    reader.loadBeanDefinitions(
                        xml("<bean id='new' class='x'/><alias name='c' alias='b'/>"))))
        .hasMessageContaining("aliases of each other");
    factory.setAllowBeanDefinitionOverriding(false);
    assertThat(
            failure(
                () ->
                    reader.loadBeanDefinitions(
                        xml("<bean id='new' class='x'/><bean id='a' class='x'/>"))))
        .isInstanceOf(BeanDefinitionOverrideException.class)
        .hasMessageContaining("first defined at beans.xml:2");
    assertThat(factory.getBeanDefinitionNames()).containsExactly("a");
  }

  @Test
  void importsAreRelativeMayHaveWildcardsAndMayNotGoRound() throws IOException {
    Path parts = Files.createDirectories(folder.resolve("a b+c%/parts"));
    for (String name : List.of("two", "one"))
      Files.writeString(
          parts.resolve(name + ".xml"), "<beans><bean id='" + name + "' class='x'/></beans>");
    Path main =
        Files.writeString(
            parts.resolveSibling("main.xml"), "<beans><import resource='parts/*.xml'/></beans>");
    assertThat(load(new FileSystemResource(main)).getBeanDefinitionNames())
        .containsExactly("one", "two");
    Files.writeString(parts.resolve("one.xml"), "<beans><import resource='../main.xml'/></beans>");
    assertThat(failure(() -> load(new FileSystemResource(main))))
        .hasMessageContaining("the imports form a cycle");
  }

  @Test
  void everyStreamIsClosed() {
    for (String text : List.of("<beans/>", "<beans><oops/></beans>", "<beans")) {
      AtomicBoolean closed = new AtomicBoolean();
      InputStream stream =
          new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public void close() {
              closed.set(true);
            }
          };
      Throwable thrown = catchThrowable(() -> load(new InputStreamResource(stream)));
      assertThat(thrown == null).isEqualTo(text.equals("<beans/>"));
      assertThat(closed).isTrue();
    }
  }

  @Property(seed = "7", tries = 1500)
  void aDamagedFileLoadsOrGivesABeansException(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(xml(new Graph(seed, Graph.Cycles.NONE).xml).getContentAsString(UTF_8));
    for (int i = 0; i < 2; i++) {
      int at = random.nextInt(text.length());
      String noise = "<>'\"&= /:\n-!x\u201C";
      text.replace(
          at, at + random.nextInt(3), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
    }
    Throwable thrown = catchThrowable(() -> load(Beans.document(text.toString())));
    if (thrown != null)
      assertThat(thrown)
          .isInstanceOf(BeanDefinitionStoreException.class)
          .hasMessageStartingWith("beans.xml:");
  }

  @Test
  void aShortArgumentIsTrimmedAndNeedsNoIndex() {
    BeanFactory factory =
        load(
            "<bean id='a' class='@Box' c:_=' x '/><bean id='b' class='@Box' c:_-ref='a'/><bean id='c' class='@Pool' p:url=' x '/>");
    assertThat(factory.getBean("b")).isEqualTo(new Box(new Box("x")));
    assertThat(factory.getBean("c", Pool.class).url).isEqualTo(" x ");
  }

  @ParameterizedTest
  @CsvSource({"*, true", "*Pool, false"})
  void aPatternOfCandidatesTakesAMissingNameAsEmpty(String pattern, boolean candidate) {
    assertThat(
            load("<beans default-autowire-candidates='"
                    + pattern
                    + "'><bean class='@Pool'/></beans>")
                .getBeanDefinition(Pool.class.getName() + "#0")
                .isAutowireCandidate())
        .isEqualTo(candidate);
  }

  @Test
  void aFileThatIsImportedTwiceDoesNotOverrideItself(@TempDir Path root) throws IOException {
    Files.writeString(
        root.resolve("shared.xml"),
        "<beans><bean id='a' name='b' class='java.util.Date'/></beans>");
    Files.writeString(
        root.resolve("copy.xml"), "<beans><bean id='a' class='java.util.Date'/></beans>");
    Path twice =
        Files.writeString(
            root.resolve("twice.xml"),
            "<beans><import resource='shared.xml'/><import resource='sh*.xml'/></beans>");
    Path clash =
        Files.writeString(
            root.resolve("clash.xml"),
            "<beans><import resource='shared.xml'/><import resource='copy.xml'/></beans>");
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    factory.setAllowBeanDefinitionOverriding(false);
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(factory);
    assertThat(failure(() -> reader.loadBeanDefinitions(new FileSystemResource(clash))))
        .isInstanceOf(BeanDefinitionOverrideException.class);
    assertThat(reader.loadBeanDefinitions(new FileSystemResource(twice))).isEqualTo(1);
  }
}
