package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.error.Problem;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Java;
import dev.beanpole.testing.Sources;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AopFaultsTest {
  public static class Closed {
    public void open() {
      hidden();
    }

    public final void fixed() {}

    private void hidden() {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
before method='before' pointcut='execution(* *(..)'|bad-pointcut|is malformed
before method='before' pointcut='within(no.Such)'|bad-pointcut|names the type no.Such
before method='before' pointcut='call(* *(..))'|bad-pointcut|uses call()
before method='returning' pointcut='bean(texts)'|bad-advice|result
after-returning method='returning' returning='other' pointcut='bean(texts)'|bad-advice|other
before method='befor' pointcut='bean(texts)'|unknown-method|befor
before method='around' pointcut='bean(texts)'|bad-advice|only around advice
before method='returning' arg-names='a,b' pointcut='args(a)'|bad-advice|does not name each
after-throwing method='returning' throwing='result' pointcut='bean(texts)'|bad-advice|cannot take an exception
after-returning method='before' returning='no.Such' pointcut='bean(texts)'|bad-advice|no.Such is not on the class path
before method='before(String)' pointcut='bean(texts)'|unknown-method|before(String)
before method='before'|missing-attribute|either a 'pointcut' or
declare-parents types-matching='*' implement-interface='java.util.List'|missing-attribute|either a 'default-impl' or
declare-parents types-matching='a..(' implement-interface='java.util.List' default-impl='java.util.ArrayList'|bad-pointcut|a..(
declare-parents types-matching='a' implement-interface='java.util.List' default-impl='java.util.Date'|bad-advice|must implement
""")
  void aFaultIsAnErrorAtItsLineInAStartAndInACheck(String advice, String code, String says) {
    String file = "<bean id='texts' class='@Texts' lazy-init='true'/>" + AopXml.aspect(advice);
    for (List<Problem> problems :
        List.of(
            Beans.failure(() -> AopXml.context(file)).getProblems(),
            Beans.check(AopXml.wrap(file)).problems())) {
      assertThat(problems)
          .singleElement()
          .satisfies(
              problem -> {
                assertThat(problem.code()).isEqualTo(code);
                assertThat(problem.message()).contains(says);
                assertThat(problem.location().line()).isEqualTo(3);
              });
    }
  }

  @Test
  void aCheckWarnsOfAPointcutThatMatchesNothing() {
    assertThat(
            Beans.check(
                    AopXml.wrap(
                        AopXml.aspect(
                            "before method='before' pointcut='execution(* nothing(..))'")))
                .problems())
        .extracting(Problem::code)
        .containsExactly("unmatched-pointcut");
  }

  @Test
  void aCheckWarnsOfMethodsThatAProxyCannotReach() {
    assertThat(
            Beans.check(
                    AopXml.wrap(
                        "<bean id='closed' class='dev.beanpole.aop.AopFaultsTest$Closed'/>"
                            + AopXml.aspect("before method='before' pointcut='bean(closed)'")))
                .problems())
        .singleElement()
        .satisfies(
            problem ->
                assertThat(String.join("\n", problem.notes()))
                    .contains("fixed() is final", "hidden() is private"));
  }

  @Test
  void aFinalClassThatMatchesIsAnError() {
    assertThat(
            Beans.failure(
                () ->
                    AopXml.context(
                        "<bean id='id' class='java.util.StringJoiner' c:_0=','/>"
                            + AopXml.aspect("before method='before' pointcut='bean(id)'"))))
        .hasMessageContaining("'id'")
        .hasMessageContaining("final");
  }

  @Test
  void anExpressionWithoutTheWeaverNamesTheDependency(@TempDir Path folder) throws Exception {
    Files.write(
        folder.resolve("beans.xml"),
        Beans.xml(
                AopXml.wrap("<aop:config><aop:pointcut id='p' expression='bean(a)'/></aop:config>"))
            .getInputStream()
            .readAllBytes());
    Sources.compile(
            folder,
"""
package app;
public class Main {
  public static void main(String[] arguments) {
    try {
      new dev.beanpole.xml.ClassPathXmlApplicationContext("beans.xml").getBean("p");
    } catch (dev.beanpole.error.BeansException e) {
      System.out.println(e.getMessage());
    }
  }
}""")
        .close();
    String path =
        Stream.of(Java.CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.contains("aspectj"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(Java.run("-cp", path + File.pathSeparator + folder, "app.Main"))
        .contains("beans.xml:2", "org.aspectj:aspectjweaver");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "within(hidden.Vault",
        "within(hidden.Vault)",
        "execution(* hidden())",
        "args(hidden)"
      })
  void anExpressionFromOutsideIsNamedByItsKey(String expression) {
    for (String use :
        List.of(
            AopXml.aspect("before method='before' pointcut='${cut}'"),
            "<aop:config><aop:pointcut id='p' expression='(${cut}'/></aop:config>")) {
      String file = "<context:property-placeholder/>" + use;
      Beans.withProperty(
          "cut",
          expression,
          () -> {
            assertThat(Beans.check(AopXml.wrap(file)).problems())
                .singleElement()
                .asString()
                .contains("'cut'")
                .doesNotContain("hidden");
            Throwable thrown = catchThrowable(() -> AopXml.context(file).close());
            if (thrown != null)
              assertThat(Beans.printed(thrown)).contains("'cut'").doesNotContain("hidden");
          });
    }
  }

  @Test
  void soIsARegularExpression() {
    String file =
        "<context:property-placeholder/><bean class='dev.beanpole.aop.advice.RegexpMethodPointcutAdvisor' p:pattern='${cut}'/>";
    Beans.withProperty(
        "cut",
        "hidden(",
        () ->
            assertThat(Beans.printed(Beans.failure(() -> AopXml.context(file))))
                .contains("malformed near index 7")
                .doesNotContain("hidden"));
  }

  @Test
  void aHugeExpressionIsAShortError() {
    for (String expression :
        List.of(
            "(".repeat(100_000) + "bean(a)" + ")".repeat(100_000),
            "!".repeat(100_000) + "bean(a)",
            "x".repeat(100_000) + " y"))
      assertThat(
              Beans.failure(
                      () ->
                          AopXml.context(
                              AopXml.aspect(
                                  "before method='before' pointcut='" + expression + "'")))
                  .getMessage())
          .contains("[bad-pointcut]")
          .hasSizeLessThan(2000);
  }

  @Test
  void aStockAdvisorsExpressionIsParsedBeforeAnyCall() {
    String file =
        """
        <bean id='advisor' class='org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor' p:expression='execution('/>
        <bean id='p' class='org.springframework.aop.framework.ProxyFactoryBean' p:interceptorNames='advisor,texts'/><bean id='texts' class='@Texts'/>""";
    try (var context = AopXml.context(file)) {
      assertThat(Beans.failure(() -> context.getBean("p")))
          .hasMessageContainingAll("beans.xml:2:", "[bad-pointcut]");
    }
    assertThat(Beans.check(AopXml.wrap(file)).problems())
        .extracting(Problem::code)
        .contains("bad-pointcut");
  }

  @Test
  void aCheckReadsAnnotatedAspects() {
    assertThat(
            Beans.check(
                    AopXml.wrap(
                        "<aop:aspectj-autoproxy><aop:include name='[ab]'/></aop:aspectj-autoproxy><bean id='a' class='%s'/><bean id='b' class='%s'/><bean id='c' class='%1$s'/>"
                            .formatted(
                                AspectsTest.Broken.class.getName(),
                                AspectsTest.Office.class.getName())))
                .problems())
        .extracting(Problem::code)
        .containsExactlyInAnyOrder("bad-pointcut", "unmatched-pointcut", "unmatched-pointcut");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
<aop:confg/>|config
<bean id='a' class='@Texts'/><aop:config><aop:aspect ref='a'><aop:before method='toString' pointcut-ref='a'/></aop:aspect></aop:config>|is no pointcut
<aop:config><aop:before/></aop:config>|aop:before
<aop:aspectj-autoproxy><aop:exclude name='a'/></aop:aspectj-autoproxy>|aop:exclude
<bean class='@Plain'><aop:scoped-proxi/></bean>|did you mean 'scoped-proxy'?
<bean class='@Plain'><property name='a'><aop:config/></property></bean>|cannot stand here
<bean id='a' class='@Plain'/><aop:config><aop:advisor advice-ref='a' pointcut='bean(a)'/></aop:config>|which is no advice
""")
  void aMisplacedElementIsAnErrorAtItsLine(String elements, String says) {
    assertThat(Beans.failure(() -> AopXml.context(elements)))
        .hasMessageContainingAll("beans.xml:2:", says);
  }
}
