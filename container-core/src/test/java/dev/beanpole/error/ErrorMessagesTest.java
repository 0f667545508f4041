package dev.beanpole.error;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.factory.BeanFactory;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorMessagesTest {
  private static String creating(String elements) {
    return Beans.brief(failure(() -> factory(elements).getBean("x")));
  }

  @Test
  void showsThePlaceAnExcerptASuggestionAndThePath() {
    BeansException thrown =
        failure(
            () ->
                factory(
                        """
        <bean id="app" class="@Pool"><property name="backup" ref="orders"/></bean>
        <bean id="orders" class="@Box"><constructor-arg ref="pool"/></bean>
        <bean id="pool" class="@Pool">
            <property name="maximumPoolsize" value="10"/>
        </bean>""")
                    .getBean("app"));
    assertThat(thrown)
        .isExactlyInstanceOf(BeanCreationException.class)
        .hasMessage(
            """
        beans.xml:5:5: error: bean 'pool' has no property 'maximumPoolsize' [unknown-property]
          5 |     <property name="maximumPoolsize" value="10"/>
            |     ^
          did you mean 'maximumPoolSize'?
          needed by 'orders' (beans.xml:3, constructor argument 0)
          needed by 'app' (beans.xml:2, property 'backup')""");
    Problem problem = thrown.getProblems().get(0);
    assertThat(
            List.of(
                problem.code(),
                problem.location().file(),
                problem.location().line(),
                problem.location().column()))
        .isEqualTo(List.of("unknown-property", "beans.xml", 5, 5));
  }

  @Test
  void reportsAllOfABeansBadPropertiesAtOnce() {
    assertThat(
            creating(
                "<bean id='x' class='@Pool'\n  p:ulr='u'\n  p:maximumPoolSize='ten' p:hosts='h'/>"))
        .isEqualTo(
            """
        beans.xml:4:27: error: bean 'x' has no property 'hosts' [unknown-property]
          it can be read, but Pool has no setHosts
        beans.xml:4:3: error: bean 'x', property 'maximumPoolSize': cannot convert 'ten' to int: it is not a whole number in range [type-mismatch]
        beans.xml:3:3: error: bean 'x' has no property 'ulr' [unknown-property]
          did you mean 'url'?
        """);
  }

  @Test
  void suggestsBeanNames() {
    assertThat(
            creating(
                "<bean id='pool' class='@Pool'/>\n<bean id='x' class='@Box'><constructor-arg><list>\n<ref bean='pol'/></list></constructor-arg></bean>"))
        .isEqualTo(
            """
        beans.xml:4:1: error: no bean is named 'pol' [unknown-bean]
          did you mean 'pool'?
          needed by 'x' (beans.xml:4, constructor argument 0)
        """);
    assertThat(failure(() -> factory("<bean id='pool' class='@Pool'/>").getBean("Pool")))
        .isInstanceOf(NoSuchBeanDefinitionException.class)
        .hasMessage("error: no bean is named 'Pool' [unknown-bean]\n  did you mean 'pool'?");
  }

  record Range(int low, int high) {
    Range(String both) {
      this(0, both.length());
    }
  }

  @Test
  void listsTheCandidatesWhenNoConstructorFits() {
    assertThat(
            creating("<bean id='x' class='" + Range.class.getName() + "' c:low='1' c:hihg='2'/>"))
        .isEqualTo(
            """
        beans.xml:2:1: error: bean 'x': no constructor of Range fits 2 arguments [no-constructor]
          did you mean 'high'?
          candidate Range(int low, int high): no parameter matches the name 'hihg'
          candidate Range(String both): it takes 1 argument
        """);
  }

  @Test
  void pointsAtTheArgumentThatDoesNotConvert() {
    assertThat(
            creating(
                "<bean id='x' class='"
                    + Range.class.getName()
                    + "'>\n<constructor-arg value='1'/>\n<constructor-arg value='2.5'/></bean>"))
        .isEqualTo(
            "beans.xml:4:1: error: bean 'x', constructor argument 1: cannot convert '2.5' to int: it is not a whole number in range [type-mismatch]\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      class='no.Such'                                   | bean 'x': the class 'no.Such' is not on the class path [unknown-class]
      class='java.util.List'                            | bean 'x': java.util.List is an interface, so it needs a factory-method [not-instantiable]
      class='java.util.List' factory-method='size'      | bean 'x': List has no static method 'size' [no-factory-method]
      class='java.util.Date' init-method='nope'         | bean 'x': Date has no init method 'nope' [unknown-method]
      class='java.util.Date' destroy-method='setTime'   | bean 'x': Date has no destroy method 'setTime' [unknown-method]
      class='java.util.Date' abstract='true'            | bean 'x' is abstract, so it can only be a parent [abstract-bean]
      parent='nobody'                                   | the parent 'nobody' of bean 'x' is not defined [unknown-parent]
      lazy-init='true'                                  | bean 'x' has no class [incomplete-bean]
      class='java.util.ArrayDeque' init-method='pop'    | bean 'x': pop() threw java.util.NoSuchElementException [bean-threw]
      """)
  void namesTheFaultOfADefinition(String attributes, String message) {
    assertThat(creating("<bean id='x' " + attributes + "/>"))
        .startsWith("beans.xml:2:1: error: " + message + "\n");
  }

  @Test
  void theBeansOwnExceptionIsTheCause() {
    assertThat(
            failure(
                    () ->
                        factory(
                                "<bean id='x' class='@Box' c:_0-ref='y'/><bean id='y' class='@Pool' p:url='bad'/>")
                            .getBean("x"))
                .getCause())
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFailureBehindANestedGetBeanHasOnePath() {
    Journal journal = new Journal();
    BeanFactory factory =
        journal.load(
            Part.singleton("x", List.of(), null) + "<bean id='y' class='@Pool' p:nope='1'/>");
    journal.hook = event -> factory.getBean("y");
    assertThat(failure(() -> factory.getBean("x")).getProblems())
        .singleElement()
        .satisfies(
            problem ->
                assertThat(problem.notes())
                    .containsExactly("needed by 'x' (beans.xml:2, a call in its code)"));
  }

  @Test
  void theReaderReportsEveryProblemInOneGo() {
    assertThat(
            Beans.brief(
                failure(
                    () ->
                        load(
                            """
        <been id="a"/>
        <bean id="b" clas="java.util.Date" autowire="bytype">
          <proprety name="time" value="1"/>
          <property name="time" valeu="1"/>
          <property name="year">1999</property>
          <constructor-arg value="1" ref="a"/>
        </bean>
        <bean id="b" class="java.util.Date"/> oops"""))))
        .isEqualTo(
            """
        beans.xml:2:1: error: <beans> cannot contain <been> [unknown-element]
          did you mean 'bean'?
        beans.xml:3:14: error: <bean> has no attribute 'clas' [unknown-attribute]
          did you mean 'class'?
        beans.xml:3:36: error: 'autowire' cannot be 'bytype' [bad-value]
          did you mean 'byType'?
          it can be no, byName, byType, constructor, autodetect, default
        beans.xml:4:3: error: <bean> cannot contain <proprety> [unknown-element]
          did you mean 'property'?
        beans.xml:5:25: error: <property> has no attribute 'valeu' [unknown-attribute]
          did you mean 'value'?
        beans.xml:6:3: error: <property> cannot contain text [stray-text]
          put it in a value attribute or a <value> element
        beans.xml:7:3: error: <constructor-arg> has more than one value [conflict]
          give it a 'value', a 'ref' or one element
        beans.xml:9:1: error: the name 'b' is used twice in one <beans> element [duplicate]
          first at beans.xml:3
        beans.xml:9:39: error: <beans> cannot contain text [stray-text]
        """);
  }

  @Test
  void aLongLineIsCutAroundTheCaret() {
    String excerpt =
        failure(() -> load(" ".repeat(5000) + "<oops/>" + "<!-- filler -->".repeat(500)))
            .getProblems()
            .get(0)
            .location()
            .excerpt();
    List<String> lines = excerpt.lines().toList();
    assertThat(lines.get(0)).hasSizeLessThan(180).endsWith("...");
    assertThat(lines.get(0).indexOf("<oops/>")).isEqualTo(lines.get(1).indexOf('^'));
  }
}
