package dev.beanpole.factory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Sources;
import dev.beanpole.testing.Twins;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Generates classes with overloads and annotations, wires them at random, and compares with Spring.
 */
class GeneratedClassesTest {
  private static final int CLASSES = 40;
  private static final int FILES = Integer.getInteger("files", 600);
  private static final String SPRING = "@org.springframework.beans.factory.annotation.";
  private static final List<String> PARAMETERS =
      List.of(
          "int",
          "long",
          "Integer",
          "boolean",
          "String",
          "Object",
          "CharSequence",
          "Number",
          "StringBuilder",
          "String[]",
          "java.util.List<Integer>",
          "java.util.Set<String>",
          "java.util.Locale");
  private static final List<String> ELEMENTS =
      List.of(
          "CharSequence",
          "StringBuilder",
          "StringBuffer",
          "Number",
          "Appendable",
          "Comparable<StringBuilder>",
          "java.util.Date");
  private static final List<String> SHAPES =
      List.of(
          "%s",
          "%s",
          "%s",
          "java.util.List<%s>",
          "java.util.Set<%s>",
          "java.util.Map<String, %s>",
          "java.util.Optional<%s>",
          "%s[]",
          "java.util.Collection<%s>");

  @TempDir Path folder;
  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void overloadsAreChosenAsSpringChoosesThem() throws IOException {
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < CLASSES; i++) {
      List<String> members = overloads();
      sources.add(source("gen", "C" + i, members));
      Collections.reverse(members);
      sources.add(source("reversed", "C" + i, members));
    }
    compare(
        sources,
        () -> {
          StringBuilder bean =
              new StringBuilder(
                  "<bean id='x' class='gen.C"
                      + random.nextInt(CLASSES)
                      + "'"
                      + pick("", " factory-method='of'")
                      + pick("", "", " autowire='constructor'")
                      + ">");
          for (int i = 0, count = random.nextInt(3); i < count; i++)
            bean.append(
                "<constructor-arg"
                    + pick(
                        "",
                        "",
                        "",
                        " index='" + i + "'",
                        " name='p" + i + "'",
                        " type='" + pick("int", "java.lang.String", "Object") + "'")
                    + ">"
                    + pick(
                        "<value>1</value>",
                        "<value>true</value>",
                        "<value>en</value>",
                        "<value type='int'>2</value>",
                        "<null/>",
                        "<ref bean='a'/>",
                        "<ref bean='n'/>",
                        "<list><value>3</value></list>",
                        "<set><value>s</value></set>")
                    + "</constructor-arg>");
          return bean
              + "</bean><bean id='a' class='java.lang.StringBuilder'/><bean id='n' class='java.lang.Long' factory-method='parseLong' c:_0='9'/>";
        });
  }

  private List<String> overloads() {
    Set<String> seen = new HashSet<>();
    List<String> members = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      List<String> types =
          Stream.generate(() -> pick(PARAMETERS)).limit(random.nextInt(3)).toList();
      if (!seen.add(types.toString())) continue;
      String declared =
          IntStream.range(0, types.size())
              .mapToObj(p -> types.get(p) + " p" + p)
              .collect(Collectors.joining(", "));
      String given =
          IntStream.range(0, types.size()).mapToObj(p -> ", p" + p).collect(Collectors.joining());
      String bag = "java.util.Arrays.asList(\"" + declared + "\"" + given + ")";
      members.add(
          pick("public ", "public ", "") + "NAME(" + declared + ") { super(" + bag + "); }");
      members.add("public static Object of(" + declared + ") { return " + bag + "; }");
    }
    return members;
  }

  @Test
  void dependenciesAreWiredAsSpringWiresThem() throws IOException {
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < CLASSES; i++) {
      String type = pick(SHAPES).formatted(pick(ELEMENTS));
      String name = pick("a", "b", "other");
      String place =
          pick("", "", SPRING + "Qualifier(\"" + pick("a", "tag") + "\") ") + type + " " + name;
      String mark =
          pick(
              SPRING + "Autowired ",
              SPRING + "Autowired(required = false) ",
              "@jakarta.inject.Inject ",
              "");
      String note = "{ setAny(" + name + "); }";
      List<String> members =
          List.of(
              pick(
                  "NAME(" + place + ") " + note,
                  mark
                      + "public void set"
                      + name.toUpperCase(Locale.ROOT)
                      + "x("
                      + place
                      + ") "
                      + note,
                  (type.matches("[\\w.]+") ? pick(mark, "@jakarta.annotation.Resource ") : mark)
                      + place
                      + "; @jakarta.annotation.PostConstruct void done() "
                      + note));
      sources.add(source("gen", "C" + i, members));
      sources.add(source("reversed", "C" + i, members));
    }
    compare(
        sources,
        () -> {
          StringBuilder beans =
              new StringBuilder(
                  "<context:annotation-config/><bean id='x' class='gen.C"
                      + random.nextInt(CLASSES)
                      + "'/>");
          for (String name :
              List.of("a", "b", "c", "d").subList(random.nextInt(3), 3 + random.nextInt(2)))
            beans.append(
                "<bean id='"
                    + name
                    + "' "
                    + pick(
                        "class='java.lang.StringBuilder'",
                        "class='java.lang.StringBuffer'",
                        "class='java.math.BigInteger'")
                    + pick(
                        "",
                        "",
                        " primary='true'",
                        " autowire-candidate='false'",
                        " scope='prototype'",
                        " lazy-init='true'",
                        " name='other" + name + "'")
                    + "><constructor-arg type='java.lang.String' value='"
                    + (int) name.charAt(0)
                    + "'/>"
                    + pick(
                        "",
                        "",
                        "<qualifier type='" + SPRING.substring(1) + "Qualifier' value='tag'/>")
                    + "</bean>");
          return beans.toString();
        });
  }

  private static String source(String folder, String name, List<String> members) {
    return "package "
        + folder
        + "; public class "
        + name
        + " extends dev.beanpole.testing.Bag { "
        + String.join("\n", members).replace("NAME", name)
        + " }";
  }

  private void compare(List<String> sources, Supplier<String> files) throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    int built = 0;
    try (URLClassLoader loader = Sources.compile(folder, sources.toArray(String[]::new))) {
      Thread.currentThread().setContextClassLoader(loader);
      for (int i = 0; i < FILES; i++) {
        String beans = files.get();
        String expected = Twins.springs(bytes(beans), List.of("x"));
        String actual = Twins.ours(bytes(beans), List.of("x"));
        // We break a tie by the order of the source, and Spring by that of reflection, which is not
        // defined.
        if (!actual.equals(Twins.ours(bytes(beans.replace("'gen.", "'reversed.")), List.of("x"))))
          continue;
        String source =
            sources.get(2 * Integer.parseInt(beans.replaceFirst(".*gen\\.C(\\d+).*", "$1")));
        assertThat(actual).as(source + "\n" + beans).isEqualTo(expected);
        if (!expected.equals(Twins.FAILS)) built++;
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertThat(built).isGreaterThan(FILES / 5);
  }

  private static byte[] bytes(String beans) throws IOException {
    return Beans.xml(beans).getContentAsByteArray();
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
