package dev.beanpole.release;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.error.Problem;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.XmlBeanChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs and build scripts match on the codes, so each keeps the fault that it was released for.
 */
class ErrorCodesTest {
  private static final String FAULTS =
      """
      unreadable | <import resource='classpath:absent.xml'/>
      malformed-xml | <bean>
      unknown-element | <been/>
      unknown-attribute | <bean class='@Pool' lazy='true'/>
      unknown-namespace | <x:y xmlns:x='urn:nobody'/>
      unsupported | <context:load-time-weaver/>
      missing-attribute | <alias name='a'/>
      missing-value | <bean class='@Pool'><property name='url'/></bean>
      bad-value | <bean class='@Pool' autowire='sometimes'/>
      conflict | <bean class='@Pool'><property name='url' value='a' ref='b'/></bean>
      stray-text | <bean class='@Pool'>text</bean>
      duplicate | <bean id='a' class='@Pool'/><bean id='a' class='@Pool'/>
      bad-alias | <alias name='a' alias='b'/><alias name='b' alias='a'/>
      unresolved-placeholder | <context:property-placeholder/><bean class='@Box' c:_0='${absent}'/>
      circular-placeholder | <util:properties id='p'><prop key='a'>${a}</prop></util:properties><context:property-placeholder properties-ref='p'/>
      empty-name | <context:property-placeholder/><bean class='${absent:}'/>
      bad-override | <util:properties id='p'><prop key='a.b'>c</prop></util:properties><context:property-override properties-ref='p'/>
      unknown-class | <bean class='Absent'/>
      unknown-parent | <bean parent='absent'/>
      parent-cycle | <bean id='a' parent='b'/><bean id='b' parent='a'/>
      bad-merge | <bean id='a' abstract='true' class='@Pool' p:ports='1'/><bean parent='a'><property name='ports'><list merge='true'/></property></bean>
      incomplete-bean | <bean id='a'/>
      abstract-bean | <bean id='a' abstract='true'/><bean class='@Box' c:_0-ref='a'/>
      not-instantiable | <bean class='java.util.List'/>
      unknown-scope | <bean id='a' class='@Pool' scope='far'/><bean class='@Box' c:_0-ref='a'/>
      spring-callback | <bean class='org.springframework.context.support.DefaultLifecycleProcessor'/>
      unknown-bean | <bean class='@Box' c:_0-ref='absent'/>
      ambiguous-bean | <bean class='@Pool'/><bean class='@Pool'/><bean class='@Pool' autowire='byType'/>
      no-parent | <bean class='@Box'><constructor-arg><ref parent='a'/></constructor-arg></bean>
      no-constructor | <bean class='@Box'/>
      no-factory-method | <bean class='@Box' factory-method='absent'/>
      unknown-method | <bean class='@Pool' init-method='absent'/>
      unknown-property | <bean class='@Pool' p:absent='1'/>
      unset-property | <bean class='@Pool' dependency-check='all'/>
      type-mismatch | <bean class='@Pool' p:maximumPoolSize='many'/>
      wrong-type | <bean id='a' class='@Pool'/><bean class='@Box' c:_0-ref='&amp;a'/>
      null-bean | <bean class='java.lang.System' factory-method='getProperty' c:_0='absent' p:a='1'/>
      bad-expression | <bean class='@Box' c:_0='#{1 +}'/>
      cycle | <bean id='a' class='@Box' c:_0-ref='a'/>
      bad-annotation | <context:annotation-config/><bean class='dev.beanpole.release.ErrorCodesTest$Misannotated'/>
      bad-scan | <context:component-scan base-package='${absent}'/>
      bad-path | <bean class='@Pool'><property name='hosts[0' value='a'/></bean>
      bad-index | <bean class='@Pool'><property name='hosts[x]' value='a'/></bean>
      null-in-path | <bean class='@Pool' p:backup.url='a'/>
      forbidden-path | <bean class='@Pool' p:class.name='a'/>
      limit | <bean class='@Pool'><property name='hosts[99999]' value='a'/></bean>
      bean-threw | <bean class='@Pool' p:url='bad'/>
      not-accessible | <bean class='java.lang.Object' init-method='clone'/>
      """;

  private static final String WARNINGS =
      """
      overridden-bean | <bean id='a' class='@Pool'/><beans><bean id='a' class='@Pool'/></beans>
      legacy-form | <bean class='@Pool' singleton='true'/>
      empty-scan | <context:component-scan base-package='absent'/>
      unused-argument | <bean class='java.util.Date'/><bean class='java.util.EventObject' autowire='constructor' c:_3='a' lazy-init='true'/><bean class='@Pool' primary='true'/>
      static-injection | <context:annotation-config/><bean class='dev.beanpole.release.ErrorCodesTest$Static'/>
      chained-default | <util:properties id='p'><prop key='a'>1</prop></util:properties><context:property-placeholder/><context:property-placeholder properties-ref='p'/><bean class='@Box' c:_0='${a:2}'/>
      run-time | <bean class='@Box' c:_0='#{1}'/>
      """;

  /** These take more than one file to provoke, and the tests of their features do. */
  private static final List<String> OTHERS =
      List.of(
          "encoding",
          "external-entity",
          "import-cycle",
          "too-many-problems",
          "invalid-element",
          "bad-schema",
          "handler-error",
          "handler-failed",
          "not-writable",
          "wrapped-in-cycle",
          "scope-inactive",
          "closing",
          "abandoned",
          "failure",
          "no-parameter-names",
          "unknown-type",
          "external-expression",
          "bad-pointcut",
          "bad-advice",
          "unmatched-pointcut",
          "not-intercepted",
          "missed-advice",
          "captive-bean");

  public static class Misannotated {
    @jakarta.annotation.PostConstruct
    public void open(int times) {}
  }

  public static class Static {
    @Autowired static Pool pool;
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = FAULTS)
  void aFaultKeepsItsCode(String code, String elements) {
    assertThat(failure(() -> context(elements)).getProblems().get(0).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = WARNINGS)
  void aWarningKeepsItsCode(String code, String elements) throws IOException {
    Path file = Files.write(folder.resolve("beans.xml"), xml(elements).getContentAsByteArray());
    XmlBeanChecker.Report report = new XmlBeanChecker().check(file.toUri().toString());
    assertThat(Stream.concat(report.problems().stream(), report.notChecked().stream()))
        .extracting(Problem::code)
        .contains(code);
  }

  @Test
  void everyReleasedCodeIsStillRaisedAndDocumented() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files =
        Files.find(
            Path.of(".."),
            20,
            (file, attributes) -> file.toString().matches(".*src.main.*\\.java"))) {
      for (Path file : files.toList()) sources.append(Files.readString(file));
    }
    String page = Files.readString(Path.of("../docs/errors.md"));
    assertThat(
            Stream.concat(
                (FAULTS + WARNINGS).lines().map(line -> line.split(" ", 2)[0]), OTHERS.stream()))
        .allMatch(
            code -> sources.indexOf('"' + code + '"') >= 0 && page.contains('`' + code + '`'));
  }
}
