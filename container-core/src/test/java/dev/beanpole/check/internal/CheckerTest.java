package dev.beanpole.check.internal;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.annotation.Bean;
import dev.beanpole.annotation.Configuration;
import dev.beanpole.annotation.Lazy;
import dev.beanpole.annotation.Value;
import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.error.Problem;
import dev.beanpole.factory.BeanFactoryPostProcessor;
import dev.beanpole.factory.ConfigurableListableBeanFactory;
import dev.beanpole.factory.FactoryBean;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.Resource;
import dev.beanpole.lifecycle.BeanPostProcessor;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.XmlBeanChecker;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
  private static final AtomicInteger TOUCHED = new AtomicInteger();

  static XmlBeanChecker.Report check(String elements, boolean classes) {
    XmlBeanChecker checker = new XmlBeanChecker();
    checker.setCheckClasses(classes);
    checker.setResourceLoader(
        new DefaultResourceLoader() {
          @Override
          public Resource getResource(String location) {
            return location.equals("beans.xml")
                ? xml(
                    elements
                        .replace("~", CheckerTest.class.getName() + "$")
                        .replace("STOCK.", "org.springframework.beans.factory.config."))
                : super.getResource(location);
          }
        });
    return checker.check("beans.xml");
  }

  private static String codes(List<Problem> problems) {
    return problems.stream().map(Problem::code).sorted().collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unknown-bean unknown-class | <bean class='no.Such' p:a-ref='absent'/>
      type-mismatch unknown-bean unknown-method unknown-method unknown-property | <bean class='@Pool' p:size='1' p:pinToken='x' p:backup-ref='absent' init-method='a' destroy-method='b' lazy-init='true'/>
      unknown-attribute unknown-bean | <bean class='@Pool' lazy='true' p:backup-ref='absent'/>
      unknown-attribute | <bean class='@Pool'><property name='pinToken' valeu='1'/></bean>
      unknown-bean unknown-namespace | <j:jndi-lookup xmlns:j='http://www.springframework.org/schema/jee' id='a'/><bean class='@Pool' p:backup-ref='a' depends-on='b'/>
      unreadable | <import resource='classpath:absent.xml'/><bean class='@Pool' p:backup-ref='perhaps' p:pinToken='${n}'/>
      unreadable | <context:property-placeholder location='absent.properties'/><bean class='@Pool' p:pinToken='${n}'/>
      type-mismatch | <bean class='STOCK.PropertyPlaceholderConfigurer' p:location='dev/beanpole/annotation/app.properties'/><bean class='@Pool' p:pinToken='${name}'/>
      type-mismatch unresolved-placeholder | <context:property-placeholder/><bean class='@Pool' p:pinToken='${n}' p:maximumPoolSize='${m:x}'/>
      type-mismatch | <bean id='a' class='java.util.ArrayList'/><bean class='@Pool' p:backup-ref='a' scope='prototype'/>
      type-mismatch | <util:map id='a'/><bean class='@Pool' p:pinToken-ref='a'/>
      type-mismatch | <bean class='@Pool'><property name='ports'><list><value>x</value></list></property></bean>
      type-mismatch | <bean class='@Pool' p:backup.pinToken='x'/>
      unknown-property | <bean class='@Pool' p:bakup.pinToken='1'/>
      forbidden-path | <bean class='@Pool' p:class.name='1'/>
      unknown-property | <bean class='@Box'><constructor-arg><bean class='@Pool' p:size='1'/></constructor-arg></bean>
      no-constructor | <bean class='@Box' c:_0='#{1}' c:_1='2'/>
      no-factory-method | <bean class='java.time.Duration' factory-method='ofSecond' c:_0='1'/>
      no-factory-method | <bean id='a' class='@Pool'/><bean factory-bean='a' factory-method='make'/>
      not-instantiable | <bean class='java.util.List'/>
      abstract-bean | <bean id='a' abstract='true'/><bean class='@Box' c:_0-ref='a'/>
      unknown-parent | <bean parent='absent'/>
      unknown-scope | <bean class='@Pool' scope='protoype'/>
      wrong-type | <bean id='a' class='@Pool'/><bean class='@Box' c:_0-ref='&amp;a'/>
      bad-expression unknown-bean | <bean class='@Pool' p:url='#{1 +}' p:password='#{absent.x}'/>
      cycle | <bean id='a' class='@Box' c:_0-ref='b'/><bean id='b' class='@Pool' depends-on='a'/>
      cycle | <bean id='a' class='@Pool' scope='prototype' p:backup-ref='a'/>
      cycle | <bean id='a' class='@Pool'><property name='backup'><bean parent='a'/></property></bean>
      ambiguous-bean | <bean class='@Pool'/><bean class='@Pool'/><bean class='@Pool' autowire='byType'/>
      unknown-property | <util:constant static-field='java.lang.Integer.MAX'/>
      type-mismatch | <util:constant id='a' static-field='java.lang.Integer.MAX_VALUE'/><bean class='@Pool' p:backup-ref='a'/>
      unknown-method | <bean class='STOCK.MethodInvokingFactoryBean' p:staticMethod='java.lang.System.exitt'/>
      unknown-property | <bean id='a' class='@Pool'/><util:property-path path='a.host'/>
      unreadable | <util:properties id='a' location='absent.properties'/>
      type-mismatch unknown-bean unknown-bean | <context:annotation-config/><bean class='~Annotated'/>
      overridden-bean | <bean id='a' class='@Pool'/><beans><bean id='a' class='@Pool'/></beans>
      legacy-form | <bean class='@Pool' singleton='false'/>
      unresolved-placeholder | <bean class='@Pool' p:pinToken='${n}'/>
      empty-scan | <context:component-scan base-package='no.such'/>
      """)
  void findsEachFaultAndNoKnockOn(String codes, String elements) {
    assertThat(codes(check(elements, true).problems())).isEqualTo(codes);
  }

  static class Annotated {
    @Autowired Runnable absent;
    @Autowired @Lazy Callable<?> alsoAbsent;

    @Value("x")
    int number;
  }

  public static class Vague implements FactoryBean<Object> {
    @Override
    public Object getObject() {
      return new Pool();
    }

    @Override
    public Class<?> getObjectType() {
      return Pool.class;
    }

    public static List<String> list() {
      return new ArrayList<>();
    }
  }

  public static class Registrar implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      factory.registerSingleton("late", new Pool());
    }
  }

  public static class Decoding extends PropertyPlaceholderConfigurer {
    @Override
    protected String resolvePlaceholder(String key, Properties properties) {
      return "1";
    }
  }

  record Pair(Pool pool, String name) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<bean id='a' class='~Vague'/><bean class='@Pool' p:backup-ref='a'/>",
        "<bean id='a' class='~Vague'/><bean class='~Pair'><constructor-arg value='n'/><constructor-arg ref='a'/></bean>",
        "<bean class='~Vague' factory-method='list' init-method='trimToSize'/>",
        "<bean class='~Registrar'/><bean class='@Pool' p:backup-ref='late'/>",
        "<bean class='~Decoding'/><bean class='@Pool' p:pinToken='${n}'/>",
        "<bean class='@Pool' p:pinToken='#{1 + 1}' p:url='#{containsObject(\"a\") ? a : \"\"}'/>",
        "<bean class='@Box' c:_0='#{{word: 1}[word]}'/>",
        "<bean class='@Pool'><property name='limits[a]' value='1'/></bean>",
      })
  void whatOnlyRunningTellsIsNotAnError(String elements) {
    context(elements.replace("~", CheckerTest.class.getName() + "$")).close();
    XmlBeanChecker.Report report = check(elements, true);
    assertThat(report.problems()).isEmpty();
    assertThat(report.notChecked()).isNotEmpty();
  }

  @Test
  void aDependencyThatOnlyAVagueFactoryMightMeetIsAWarning() {
    XmlBeanChecker.Report report =
        check(
            "<bean id='a' class='~Vague'/><bean class='~Pair' autowire='constructor' c:name='n'/>",
            true);
    assertThat(report.errors()).isEmpty();
    assertThat(report.problems())
        .singleElement()
        .asString()
        .contains(
            "warning: ", "no bean is of type Pool [unknown-bean]", "a factory may yet make one");
  }

  enum Mode {
    ON;

    static {
      TOUCHED.incrementAndGet();
    }
  }

  @Configuration
  public static class Touchy implements FactoryBean<Object>, BeanPostProcessor {
    public static final Object FIELD = TOUCHED.incrementAndGet();
    @Autowired @Lazy Helper helper;

    public static Properties make() {
      return null;
    }

    @Bean
    Helper helper() {
      return null;
    }

    public void setModes(EnumSet<Mode> modes) {}

    public void setHelper(Helper helper) {}

    @Override
    public Object getObject() {
      return null;
    }

    @Override
    public Class<?> getObjectType() {
      return null;
    }
  }

  public static class Helper {
    static {
      TOUCHED.incrementAndGet();
    }

    public Helper(String text) {}
  }

  @Test
  void initialisesNoClass() {
    XmlBeanChecker.Report report =
        check(
            """
        <context:annotation-config/>
        <context:property-placeholder properties-ref='made'/>
        <bean id='made' class='~Touchy' factory-method='make'/>
        <bean class='~Touchy' p:modes='ON' p:helper='text'/>
        <bean class="#{T(~Touchy).FIELD}"/>
        <bean class='@Pool' autowire='byType'/>
        <util:constant static-field='~Touchy.FIELD'/>
        <util:list id='list'><value type='~Mode'>ON</value></util:list>
        <bean class='STOCK.MethodInvokingBean' p:staticMethod='~Touchy.make'/>""",
            true);
    assertThat(report.problems()).isEmpty();
    assertThat(TOUCHED).hasValue(0);
  }

  @Test
  void withoutClassesChecksTheRest() {
    assertThat(
            codes(
                check(
                        """
        <context:property-placeholder/>
        <bean id='a' class='no.Such' c:_0-ref='a' p:x='${absent}'>
          <property name='y'><array value-type='no.Such'><ref bean='absent'/></array></property>
        </bean>
        <bean class='@Pool' p:size='1'/>""",
                        false)
                    .problems()))
        .isEqualTo("cycle unknown-bean unresolved-placeholder");
  }

  @Test
  void wordsItsReportAndKeepsSecrets() {
    XmlBeanChecker.Report report =
        check(
            """
        <bean id='a' class='@Box' c:_0-ref='b'/>
        <bean id='b' class='@Box' c:_0-ref='a'/>
        <bean id='c' class='@Box'><constructor-arg>
        <bean class='@Pool' p:pinToken='hunter2'/></constructor-arg></bean>""",
            true);
    assertThat(report.toString())
        .doesNotContain("hunter2")
        .endsWith("2 errors, 0 warnings, 0 not checked");
    assertThat(Beans.brief(failure(report::requireNoErrors)))
        .isEqualTo(
            """
        beans.xml:2:1: error: bean 'a' is in a cycle, and none can be made before the next [cycle]
          'a' needs 'b' (beans.xml:2, constructor argument 0)
          'b' needs 'a' (beans.xml:3, constructor argument 0)
        beans.xml:5:41: error: an inner bean, property 'pinToken': cannot convert the value to int: it is not a whole number in range [type-mismatch]
          needed by 'c' (beans.xml:4, constructor argument 0)
        """);
  }

  @Test
  void aPrototypeMayTakeItsArgumentsFromTheCaller() {
    String prototype = "<bean id='a' class='@Box' scope='prototype'/>";
    assertThat(check(prototype, true).toString()).endsWith("0 errors, 1 warning, 0 not checked");
    assertThat(codes(check(prototype + "<bean class='@Box' c:_0-ref='a'/>", true).errors()))
        .isEqualTo("no-constructor");
  }

  @Test
  void aLongChainNeedsNoStack() {
    String ring =
        IntStream.range(0, 5000)
            .mapToObj(
                i -> "<bean id='b" + i + "' class='@Box' c:_0-ref='b" + (i + 1) % 5000 + "'/>")
            .collect(Collectors.joining("\n"));
    assertThat(codes(check(ring, true).problems())).isEqualTo("cycle");
  }

  @Retention(RetentionPolicy.RUNTIME)
  public @interface Tag {}

  public static class Tagged {
    @dev.beanpole.annotation.Autowired @Tag Pool pool;
  }

  @Test
  void aCustomQualifierThatIsGivenAsTextCounts() {
    XmlBeanChecker.Report report =
        check(
            "<context:annotation-config/><bean class='org.springframework.beans.factory.annotation.CustomAutowireConfigurer' p:customQualifierTypes='~Tag'/><bean class='@Pool'/><bean class='@Pool'><qualifier type='~Tag'/></bean><bean class='~Tagged'/>",
            true);
    assertThat(report.problems()).isEmpty();
    assertThat(report.notChecked()).isEmpty();
  }
}
