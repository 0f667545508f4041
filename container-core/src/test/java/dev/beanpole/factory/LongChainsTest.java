package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.definition.BeanDefinition;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At these lengths a cost that grows with the square would not end. */
class LongChainsTest {
  private static final int LENGTH = 20_000;

  private static String chain(String link) {
    return IntStream.range(0, LENGTH)
        .mapToObj(i -> link.replace("THIS", "a" + (i + 1)).replace("LAST", "a" + i))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void parentsAreMergedFromTheTop() {
    String beans =
        "<bean id='a0' class='@Pool' p:url='${u:top}'/>"
            + chain("<bean id='THIS' parent='LAST' p:password='THIS'/>");
    try (var context = context("<context:property-placeholder/>" + beans)) {
      Pool last = context.getBean("a" + LENGTH, Pool.class);
      assertThat(List.of(last.url, last.password)).containsExactly("top", "a" + LENGTH);
    }
  }

  @Test
  void aChangeAtTheTopReachesTheBottom() {
    var factory =
        load(
            "<bean id='a0' class='@Pool' scope='prototype' p:url='old'/>"
                + chain("<bean id='THIS' parent='LAST'/>"));
    assertThat(factory.getBean("a99", Pool.class).url).isEqualTo("old");
    BeanDefinition top = factory.getBeanDefinition("a0");
    for (String url : List.of("new", "newer")) {
      top.getPropertyValues().add("url", url);
      assertThat(factory.getBean("a99", Pool.class).url).isEqualTo(url);
    }
  }

  @Test
  void aliasesFollowAChangeInTheMiddle() {
    var factory =
        load(
            "<bean id='a0' class='@Box' c:_0='first'/><bean id='b' class='@Box' c:_0='second'/>"
                + chain("<alias name='LAST' alias='THIS'/>"));
    for (int i = LENGTH; i > 0; i--)
      assertThat(factory.getBean("a" + i)).isEqualTo(new Box("first"));
    factory.registerAlias("b", "a7");
    assertThat(factory.getBean("a" + LENGTH)).isEqualTo(new Box("second"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <bean id='THIS' class='@Box' c:_0-ref='xLAST'/>                                          | 20000
      <bean id='THIS' parent='xLAST'/>                                                         | 20000
      <bean id='THIS' parent='LAST'/>                                                          | 1
      <bean id='THIS' class='java.io.FilterWriter' depends-on='xLAST'/>                        | 40000
      """)
  void checkReportsEveryUnknownName(String link, int errors) {
    assertThat(Beans.check(chain(link)).errors()).hasSize(errors);
  }
}
