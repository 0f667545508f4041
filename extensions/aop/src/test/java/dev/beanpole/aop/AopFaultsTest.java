package dev.beanpole.aop;

import static org.assertj.core.api.Assertions.assertThat;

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
}
