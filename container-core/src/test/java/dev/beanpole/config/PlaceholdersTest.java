package dev.beanpole.config;

import static dev.beanpole.testing.Beans.brief;
import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.withProperty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.BeanInitializationException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.XmlBeanFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
  private static String configurer(String id, String properties, String options) {
    return "<bean id='"
        + id
        + "' class='org.springframework.beans.factory.config.PropertyPlaceholderConfigurer' "
        + options
        + "><property name='properties'><value>"
        + properties
        + "</value></property></bean>\n";
  }

  private static String box(String text) {
    return "<bean id='x' class='@Box' c:_0='" + text + "'/>\n";
  }

  private static Object content(BeanFactory factory) {
    return factory.getBean("x", Box.class).content();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ${a}-$&lt;a>          | A-A
      $&lt;none:d>          | d
      ${none:$&lt;a>}       | A
      $&lt;key.${a}>        | nested
      ${recursive}          | (A)
      ${none:http://h:1}    | http://h:1
      ${host:port}          | colon
      ${host\\:port:d}      | colon
      \\${a} \\$&lt;a>      | ${a} $<a>
      $a {a} ${a            | $a {a} ${a
      """)
  void resolvesBothSpellings(String text, String expected) {
    assertThat(
            content(
                factory(
                    configurer("c", "a=A\nkey.A=nested\nrecursive=(${a})\nhost\\:port=colon", "")
                        + box(text))))
        .isEqualTo(expected);
  }

  @Test
  void aCustomPrefixReplacesBothSpellings() {
    assertThat(
            content(
                factory(
                    configurer("c", "a=A", "p:placeholderPrefix='@{'") + box("@{a} ${a} $&lt;a>"))))
        .isEqualTo("A ${a} $<a>");
  }

  @Test
  void aBareFactoryAppliesNothingAndKeepsSpringsClassName() {
    DefaultListableBeanFactory factory = load(configurer("c", "a=A", "") + box("${a}"));
    assertThat(content(factory)).isEqualTo("${a}");
    assertThat(factory.getBean("c")).isInstanceOf(PropertyPlaceholderConfigurer.class);
    assertThat(factory.getBeanDefinition("c").getBeanClassName())
        .startsWith("org.springframework.");
  }

  @Test
  void applyingADeclaredConfigurerAgainChangesNothing() {
    XmlBeanFactory factory =
        factory(
            configurer("c", "a=A", "")
                + configurer("d", "b=B", "")
                + box("\\${a} ${b}")
                + "<bean id='pool' class='@Pool'/><bean id='o' class='dev.beanpole.config.PropertyOverrideConfigurer' p:order='0' p:properties='pool.url=${a}'/>");
    for (String name : List.of("c", "d", "o"))
      factory.getBean(name, BeanFactoryPostProcessor.class).postProcessBeanFactory(factory);
    assertThat(content(factory)).isEqualTo("${a} B");
    assertThat(factory.getBean("pool", Pool.class).url).isEqualTo("A");
  }

  @Test
  void declaredConfigurersFormOneChain() {
    List<String> warnings =
        Beans.warnings(
            () ->
                assertThat(
                        content(
                            factory(
                                configurer("first", "a=1${b}\nboth=first", "")
                                    + configurer("second", "b=2\nboth=second\nc=${both}", "")
                                    + box("${a} ${b:default} ${both} ${c} ${none:default}"))))
                    .isEqualTo("12 2 first first default"));
    assertThat(warnings)
        .containsExactly(
            "warning: the placeholder 'b' takes its value from a later configurer, where Spring would use its default [chained-default]");
  }

  public static class Reversing extends PropertyPlaceholderConfigurer {
    @Override
    protected void processProperties(
        ConfigurableListableBeanFactory factory, Properties properties) {
      properties.replaceAll(
          (key, value) -> new StringBuilder(value.toString()).reverse().toString());
      super.processProperties(factory, properties);
    }
  }

  @Test
  void aSubclassTakesPartInTheChain() {
    assertThat(
            content(
                factory(
                    configurer("first", "a=1", "")
                        + "<bean class='"
                        + Reversing.class.getName()
                        + "' p:properties='b=32'/>"
                        + box("${a}${b}"))))
        .isEqualTo("123");
  }

  @Test
  void everyMissingKeyIsReportedAndNothingChanges() {
    DefaultListableBeanFactory factory =
        load(
            configurer("c", "db.url=u\nloop=${back}\nback=${loop}", "")
                + box("${db.url}")
                + "<bean id='y' class='@Pool' p:url='${db.ulr}'/>\n<bean id='z' class='@Pool' p:url='${loop}'/>");
    assertThat(
            Beans.brief(
                failure(
                    () ->
                        factory
                            .getBean("c", BeanFactoryPostProcessor.class)
                            .postProcessBeanFactory(factory))))
        .isEqualTo(
            """
        beans.xml:6:48: error: bean 'y': no value for the placeholder 'db.ulr' [unresolved-placeholder]
          did you mean 'db.url'?
        beans.xml:7:48: error: bean 'z': the placeholders refer to each other: loop -> back -> loop [circular-placeholder]
        """);
    assertThat(content(factory)).isEqualTo("${db.url}");
  }

  @Test
  void namesAreResolvedAndStripped() {
    BeanFactory factory =
        factory(
            configurer("c", "class=java.util.ArrayList \nref=list \nscope=prototype", "")
                + "<bean id='list' class='${class}' scope='${scope}'/><bean id='x' class='@Box' c:_0-ref='${ref}'/><alias name='${ref}' alias='nick'/>");
    assertThat(content(factory)).isEqualTo(List.of());
    assertThat(factory.isPrototype("nick")).isTrue();
  }

  @Test
  void optionsForNullsTrimmingAndUnknownKeys() {
    assertThat(
            content(
                factory(
                    configurer("c", "a=NIL", "p:nullValue='NIL' p:trimValues='true'")
                        + box(" ${a} "))))
        .isNull();
    assertThat(
            content(
                factory(
                    configurer("c", "a=A", "p:ignoreUnresolvablePlaceholders='true'")
                        + box("${a}${b}"))))
        .isEqualTo("A${b}");
    assertThat(
            content(
                factory(
                    configurer(
                            "c",
                            "java.version=mine",
                            "p:systemPropertiesModeName='SYSTEM_PROPERTIES_MODE_OVERRIDE'")
                        + box("${java.version}"))))
        .isEqualTo(System.getProperty("java.version"));
  }

  @Test
  void aMissingFileIsReportedAtTheConfigurer() {
    assertThat(
            Beans.brief(
                failure(
                    () ->
                        factory(configurer("c", "", "p:location='classpath:absent.properties'")))))
        .isEqualTo(
            "beans.xml:2:1: error: cannot read properties: class path resource [absent.properties] does not exist [unreadable]\n");
  }

  @Test
  void aBadOverrideChangesNothing() {
    DefaultListableBeanFactory factory =
        load(
            "<bean id='pool' class='@Pool'/><bean id='o' class='dev.beanpole.config.PropertyOverrideConfigurer' p:properties='pool.url=u&#10;poll.url=v'/>");
    assertThat(
            failure(
                () ->
                    factory
                        .getBean("o", BeanFactoryPostProcessor.class)
                        .postProcessBeanFactory(factory)))
        .isInstanceOf(BeanInitializationException.class)
        .hasMessageContaining("did you mean 'pool'?");
    assertThat(factory.getBean("pool", Pool.class).url).isNull();
  }

  @Test
  void anUnusedBeanWhoseClassIsMissingDoesNoHarm() {
    BeanFactory factory =
        factory(configurer("c", "a=A", "") + box("${a}") + "<bean id='unused' class='no.Such'/>");
    assertThat(
            Beans.warnings(() -> assertThat(factory.getBean(Box.class).content()).isEqualTo("A")))
        .singleElement()
        .asString()
        .contains("queries by type pass it over");
  }

  @Test
  void aComposedKeyIsTriedWholeAndAnUnusedDefaultMayBeBroken() {
    BeanFactory factory =
        factory(
            """
        <util:properties id='p'><prop key='store://mail'>found</prop><prop key='entry'>mail</prop></util:properties>
        <context:property-placeholder properties-ref='p'/>
        <bean id='a' class='@Box' c:_0='${store://${entry}} ${entry:${absent}} ${other://${entry}}'/>""");
    assertThat(factory.getBean("a")).isEqualTo(new Box("found mail //mail"));
  }

  @ParameterizedTest
  @CsvSource({"'', \\a ~a", "~, \\a ${x:a}"})
  void springsPropertyChoosesTheEscape(String escape, String expected) {
    withProperty(
        "spring.placeholder.escapeCharacter.default",
        escape,
        () ->
            assertThat(
                    factory(
                            "<context:property-placeholder/><bean id='a' class='@Box' c:_0='\\${x:a} ~${x:a}'/>")
                        .getBean("a"))
                .isEqualTo(new Box(expected)));
  }

  @Test
  void aMissingKeyNamesTheFilesOfEveryConfigurer(@TempDir Path root) throws IOException {
    String configurers = "";
    for (String name : List.of("one.properties", "two.properties"))
      configurers +=
          "<context:property-placeholder location='"
              + Files.createFile(root.resolve(name)).toUri()
              + "'/>";
    String elements = configurers + "\n<bean class='@Box' c:_0='${absent}'/>";
    assertThat(brief(failure(() -> factory(elements))))
        .containsPattern("searched .*one.properties, .*two.properties");
  }

  public static class Needy {
    @dev.beanpole.annotation.Value("${absent}")
    String text;
  }

  @dev.beanpole.annotation.Configuration
  @dev.beanpole.annotation.PropertySource(
      value = "classpath:local.properties",
      ignoreResourceNotFound = true)
  public static class Optionally {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<context:property-placeholder location='classpath:local.properties' ignore-resource-not-found='true'/>",
        "<util:properties id='p' location='classpath:local.properties' ignore-resource-not-found='true'/><context:property-placeholder properties-ref='p'/>",
        "<bean class='dev.beanpole.config.PlaceholdersTest$Optionally'/><context:property-placeholder/>"
      })
  void aMissingKeyNamesTheOptionalFilesThatWereNotFound(String configurer) {
    for (String user :
        List.of(
            "<bean class='@Box' c:_0='${absent}'/>",
            "<bean class='" + Needy.class.getName() + "'/>"))
      assertThat(
              brief(
                  failure(() -> Beans.context("<context:annotation-config/>" + configurer + user))))
          .containsPattern("the optional file \\S*local.properties was not found");
  }
}
