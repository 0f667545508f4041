package dev.beanpole.aop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.support.GenericXmlApplicationContext;

/**
 * Generates aspects over the {@link Shapes}, and compares every call with Spring. It leaves out
 * {@code bean()}, {@code this()} and other uses of the target than a plain test: the manual lists
 * those differences.
 */
class AspectParityTest {
  private static final String SHAPES = Shapes.class.getName();
  private static final List<String> BEANS = List.of("Texts", "MoreTexts", "Direct", "Plain");
  private static final List<String> TYPES =
      List.of("Store", "Shelf", "Base", "Texts", "MoreTexts", "Direct", "Plain");
  private static final List<String> ADVICE =
      List.of(
          "before method='before'",
          "after method='after'",
          "around method='around'",
          "after-returning method='returning' returning='result'",
          "after-throwing method='throwing' throwing='thrown'");

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("parity.rounds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void callsAreAdvisedAsInSpring(long seed) throws Exception {
    String file = file(new Random(seed));
    try (var ours = new dev.beanpole.xml.GenericXmlApplicationContext(Beans.document(file));
        var springs = new GenericXmlApplicationContext()) {
      springs.setValidating(false);
      springs.load(new org.springframework.core.io.ByteArrayResource(file.getBytes(UTF_8)));
      springs.refresh();
      // Spring passes over an inherited default method if the pointcut tests the object.
      boolean defaults = !file.matches("(?s).*target\\(.*");
      assertThat(calls(ours::getBean, defaults))
          .as(file)
          .isEqualTo(calls(springs::getBean, defaults));
    }
  }

  private static String file(Random random) {
    StringBuilder file =
        new StringBuilder(
            "<beans xmlns='http://www.springframework.org/schema/beans' xmlns:aop='http://www.springframework.org/schema/aop'><bean id='seen' class='java.util.ArrayList'/>\n");
    for (String bean : BEANS)
      file.append("<bean id='%s' class='%s$%1$s'/>\n".formatted(bean, SHAPES));
    file.append("<bean id='Shelf' class='" + SHAPES + "' factory-method='shelf'/>\n");
    StringBuilder aspects = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      file.append(
          "<bean id='n%d' class='%s$Notes'><constructor-arg value='n%1$d'/><constructor-arg ref='seen'/></bean>\n"
              .formatted(i, SHAPES));
      aspects.append(
          "<aop:aspect ref='n"
              + i
              + "'"
              + pick(random, List.of("", " order='1'", " order='2'"))
              + ">\n");
      for (int j = random.nextInt(4); j >= 0; j--)
        aspects.append(
            "<aop:%s pointcut='%s and !within(java.util..*) and !within(%s.Notes) and !execution(* Object.*(..))'/>\n"
                .formatted(pick(random, ADVICE), objectTest(random) + pointcut(random, 2), SHAPES));
      aspects.append("</aop:aspect>\n");
    }
    return file
        + "<aop:config proxy-target-class='"
        + random.nextBoolean()
        + "'>"
        + aspects
        + "</aop:config></beans>";
  }

  private static String objectTest(Random random) {
    return pick(
        random,
        List.of(
            "",
            "",
            "",
            "target(" + SHAPES + "." + pick(random, TYPES) + ") and ",
            "target(" + SHAPES + ".Store) and "));
  }

  private static String pointcut(Random random, int depth) {
    if (depth > 0 && random.nextInt(3) == 0)
      return "("
          + pointcut(random, depth - 1)
          + pick(random, List.of(" and ", " or "))
          + pointcut(random, depth - 1)
          + ")";
    String type = SHAPES + "." + pick(random, TYPES);
    String annotation = SHAPES + pick(random, List.of(".Marked", ".Passed"));
    return pick(
        random,
        List.of(
            "execution(* *(..))",
            "execution(* " + type + ".*(..))",
            "execution(* " + type + "+.keep(..))",
            "execution(String *(..))",
            "!execution(public * *(*))",
            "execution(* *(Object))",
            "execution(* *(..) throws java.io.IOException)",
            "within(" + type + ")",
            "!within(" + type + "+)",
            "args(String)",
            "args(.., int)",
            "@annotation(" + SHAPES + ".Marked)",
            "@within(" + annotation + ")"));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SuppressWarnings("unchecked")
  private static List<String> calls(Function<String, Object> beans, boolean defaults) {
    List<String> seen = (List<String>) beans.apply("seen");
    for (String name : Stream.concat(BEANS.stream(), Stream.of("Shelf")).toList()) {
      Object bean = beans.apply(name);
      seen.add("--- " + name);
      if (bean instanceof Shapes.Store<?> any) {
        var store = (Shapes.Store<Object>) any;
        call(seen, () -> store.keep("a"));
        call(seen, () -> store.find("b", 1));
        call(seen, () -> store.find("b", -1));
        if (defaults) call(seen, store::describe);
        if (name.equals("Direct")) call(seen, () -> store.keep(7));
      }
      if (bean instanceof Shapes.Shelf shelf) call(seen, shelf::count);
      if (bean instanceof Shapes.Base<?> base) {
        base.clear();
        call(seen, base::size);
      }
      if (bean instanceof Shapes.Plain plain) {
        plain.clear();
        call(seen, () -> plain.keep("c"));
        call(seen, () -> plain.find("d", -1));
        call(seen, plain::size);
      }
    }
    return seen;
  }

  private static void call(List<String> seen, Callable<?> call) {
    try {
      seen.add("= " + call.call());
    } catch (Exception e) {
      seen.add("! " + e);
    }
  }
}
