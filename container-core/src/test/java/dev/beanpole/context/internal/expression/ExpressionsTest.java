package dev.beanpole.context.internal.expression;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.failure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.beanpole.error.BeanCreationException;
import dev.beanpole.error.BeanExpressionException;
import dev.beanpole.error.BeansException;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.spi.Expressions;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

class ExpressionsTest {
  private static final GenericXmlApplicationContext CONTEXT =
      context(
          """
      <bean id="pool" name="my.pool" class="@Pool" p:url="u"><property name="limits[a]" value="1"/></bean>
      <bean id="box" class="@Box" c:_0="b"/>""");

  private static Object evaluate(String text) {
    Expressions.Template template =
        Container.of(CONTEXT.getBeanFactory()).settings().expressions().parse(text, null);
    return template == null ? text : template.evaluate();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `#{pool.url}-#{@'my.pool'.limits.a}-#{box.content}`     | u-1-b
      `#{pool.limits[a]}#{pool['url']}#{null}!`               | 1u!
      `#{pool.backup?.url ?: 'none'}`                         | none
      `#{T(Math).max(2, 3)} #{T(Integer).MAX_VALUE + 1L}`     | 3 2147483648
      `#{T(String).format('%s-%03d', 'lot', 7)}`              | lot-007
          `#{T(String).format('%s %s', {1, 2})}`                  | 1 2
          `#{new java.math.BigDecimal('1.50') * 2}`               | 3.00
      `#{new int[] {4, 5}[1]} #{new int[2][3].length}`        | 5 2
      `#{{a: {1, 2}, 'b c': {:}}}`                            | {a=[1, 2], b c={}}
      `#{systemProperties['java.version'] != null}`           | true
      `#{systemEnvironment['NOT_SET'] ?: environment.nope}!`  | !
      `#{containsObject('nope') ? getObject('nope') : '}'}`   | }
      `#{{box, box}.![content + #root.pool.url]}`             | [bu, bu]
      `#{pool.limits.?[value > 0].![key]}`                    | [a]
      """)
  void evaluates(String text, String expected) {
    assertThat(String.valueOf(evaluate(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `#{1 +}`                  | 6 of the expression: expected a value
      `#{1`                     | 1 of the expression: #{ is not closed
      `#{{1}.?[#this]}`         | 7 of the expression: a selection needs true or false, and not Integer
      `#{box.![content]}`       | 7 of the expression: Box has no elements to project
      `#{pool.url = 'x'}`       | 12 of the expression: assignment is not supported
      `#{#other}`               | 3 of the expression: a variable or function is not supported
      `#{pol.url}`              | 3 of the expression: no bean is named 'pol'
      `#{pool.backup.url}`      | 15 of the expression: null has no 'url'; ?. allows for null
      `#{pool.ulr}`             | 8 of the expression: Pool has no property 'ulr'
      `#{1 / 0}`                | 5 of the expression: division by zero
      `#{T(Math).max(1, 2L)}`   | 11 of the expression: more than one method 'max' of Math fits (Integer, Long)
      `#{new int[999][999]}`    | 3 of the expression: an array's size must be from 0 to 262144
      """)
  void anythingElseIsAnErrorWithItsPosition(String text, String message) {
    assertThat(failure(() -> evaluate(text)))
        .isInstanceOf(BeanExpressionException.class)
        .hasMessageStartingWith("error: at character " + message + " [bad-expression]");
  }

  @Test
  void aFaultNamesTheBeanAndTheLine() {
    BeansException thrown =
        failure(
            () ->
                context(
                    "<bean id='x' class='@Pool'>\n<property name='url' value='#{x.ulr}'/></bean>"));
    assertThat(thrown)
        .isInstanceOf(BeanCreationException.class)
        .hasCauseInstanceOf(BeanExpressionException.class);
    assertThat(Beans.brief(thrown))
        .isEqualTo(
            "beans.xml:3:1: error: bean 'x', property 'url': at character 5 of the expression: Pool has no property 'ulr' [bad-expression]\n  did you mean 'url'?\n");
  }

  @Test
  void lengthDepthAndBacktrackingAreLimited() {
    assertThat(evaluate("#{0" + "+1".repeat(4000) + "}")).isEqualTo(4000);
    assertThat(failure(() -> evaluate("#{0" + "+1".repeat(6000) + "}")))
        .hasMessageContaining("beanpole.limit.expressionLength");
    for (String opening : List.of("(", "!", "{", "a[", "1?"))
      assertThat(failure(() -> evaluate("#{" + opening.repeat(2000) + "}".repeat(2001))))
          .hasMessageContaining("beanpole.limit.expressionDepth");
    assertThat(failure(() -> evaluate("#{'" + "a".repeat(60) + "' matches '(.*a){20}b'}")))
        .hasMessageContaining("too many steps");
  }

  private static Object withProperties(String text) {
    return context(
            "<util:properties id='p'><prop key='code'>#{'#' + '{1 + 1}'}</prop><prop key='quoted'>it's</prop></util:properties>"
                + "<context:property-placeholder properties-ref='p'/><bean id='x' class='@Box' c:_0=\""
                + text
                + "\"/>")
        .getBean("x", Box.class)
        .content();
  }

  @Test
  void textFromPropertiesIsData() {
    assertThat(
            Beans.warnings(
                () -> assertThat(withProperties("${code} #{2 * 2}")).isEqualTo("#{1 + 1} 4")))
        .singleElement()
        .asString()
        .contains("'code'", "[external-expression]");
    assertThat(withProperties("#{'${code}'.length()}")).isEqualTo(8);
    assertThat(withProperties("#{'${quoted}'.toUpperCase()}")).isEqualTo("IT'S");
    assertThat(withProperties("${none:#{null}}")).isNull();
    Beans.withProperty(
        "beanpole.allowExternalExpressions",
        "true",
        () -> assertThat(withProperties("${code}")).isEqualTo(2));
  }

  @Test
  void whatAnExpressionReadsFromOutsideIsNotShown() {
    Beans.withProperty(
        "test.value",
        "hunter2",
        () -> {
          for (String text :
              List.of(
                  "#{'${test.value}'}",
                  "#{${test.value}}",
                  "#{systemProperties['test.value']}",
                  "#{T(Integer).parseInt('${test.value}')}")) {
            assertThat(
                    failure(
                            () ->
                                context(
                                    "<context:property-placeholder/><bean class='@Pool' p:maximumPoolSize=\""
                                        + text
                                        + "\"/>"))
                        .getMessage())
                .doesNotContain("hunter2");
          }
        });
  }

  @Property(seed = "10", tries = 5000)
  void noInputThrowsAnythingButABeansException(@ForAll("noise") String text) {
    Throwable thrown = catchThrowable(() -> evaluate("#{" + text + "}"));
    if (thrown != null) assertThat(thrown).isInstanceOf(BeansException.class);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "1",
            "0x",
            "1e",
            "9999999999",
            "L",
            ".",
            "?.",
            "?:",
            "?",
            ":",
            ",",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "'",
            "'a'",
            "\"",
            "T(",
            "int",
            "void",
            "new ",
            "null",
            "pool",
            "@",
            "&",
            "#",
            "#{",
            "#this",
            ".?[",
            ".![",
            ".^[",
            ".$[",
            "+",
            "-",
            "^",
            "<",
            " matches ",
            " between ",
            " ",
            "\0",
            "é")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "11", tries = 8000)
  void generatedExpressionsGiveSpringsValues(@ForAll long seed) {
    agreesWithSpring(generate(new Random(seed), 3));
  }

  private static void agreesWithSpring(String text) {
    assertThat(outcome(() -> evaluate("#{" + text + "}"), BeansException.class))
        .as(text)
        .isEqualTo(
            outcome(
                () ->
                    new SpelExpressionParser()
                        .parseExpression(text)
                        .getValue(new StandardEvaluationContext()),
                RuntimeException.class));
  }

  @Property(seed = "12", tries = 2000)
  void selectionsAndProjectionsGiveSpringsValues(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder chain =
        new StringBuilder(
            pick(
                random,
                "{1, 2, 3}",
                "{}",
                "{'a', null, 'bc'}",
                "{{1, 2}, {3}}",
                "{a: 1, b: 2}",
                "new int[] {3, 1}",
                "new String[] {'a', ''}",
                "T(java.util.Set).of(2)",
                "null",
                "'ab'"));
    for (int i = random.nextInt(3); i >= 0; i--)
      chain
          .append(pick(random, ".", ".", "?."))
          .append(pick(random, "?[", "^[", "$[", "!["))
          .append(
              pick(
                  random,
                  "true",
                  "false",
                  "#this > 1",
                  "#this != null",
                  "value > 1",
                  "key",
                  "empty",
                  "#this",
                  "size()",
                  "#this.?[#this > 1]",
                  "toString().length() > 1",
                  "T(java.util.Objects).equals(#this, 2)",
                  "{#this}",
                  "null"))
          .append("]");
    agreesWithSpring(chain.toString());
  }

  private static String outcome(Supplier<Object> evaluation, Class<?> error) {
    try {
      Object value = evaluation.get();
      return value == null
          ? "null"
          : value.getClass().getName() + " " + Arrays.deepToString(new Object[] {value});
    } catch (RuntimeException e) {
      if (!error.isInstance(e)) throw e;
      return "an error";
    }
  }

  private static String generate(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return pick(
          random,
          "0",
          "1",
          "2",
          "7",
          "2147483647",
          "3L",
          "0x1F",
          "1.5",
          "0.0",
          "2.5f",
          "1e2",
          "'a'",
          "'true'",
          "''",
          "'5'",
          "true",
          "false",
          "null",
          "new java.math.BigDecimal('1.50')",
          "new java.math.BigInteger('9')",
          "T(Short).MAX_VALUE",
          "{1, 2}");
    }
    String left = generate(random, depth - 1);
    String right = generate(random, random.nextInt(depth));
    return switch (random.nextInt(12)) {
      case 0 -> "(" + left + ")";
      case 1 -> pick(random, "- ", "!", "+ ") + left;
      case 2 -> left + " ? " + right + " : " + generate(random, 0);
      case 3 -> left + " ?: " + right;
      case 4 ->
          "("
              + left
              + ")"
              + pick(
                  random,
                  ".toString()",
                  "?.toString().length()",
                  "[0]",
                  ".class.simpleName",
                  " instanceof T(Number)",
                  " between {1, 5}");
      case 5 ->
          pick(
                  random,
                  "T(Math).abs(",
                  "T(String).valueOf(",
                  "'abc'.indexOf(",
                  "T(java.util.List).of(")
              + left
              + ")";
      case 6 -> left + pick(random, " == ", " != ", " < ", " ge ", " and ", " or ") + right;
      case 7 -> "(" + left + ") ^ " + pick(random, "2", "0.5", "3L", "-1");
      default -> left + pick(random, " + ", " - ", " * ", " / ", " % ") + right;
    };
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
