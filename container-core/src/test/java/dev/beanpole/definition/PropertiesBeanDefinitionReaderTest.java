package dev.beanpole.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.io.Resource;
import dev.beanpole.testing.Beans;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesBeanDefinitionReaderTest {
  private final DefaultListableBeanFactory factory = new DefaultListableBeanFactory();

  private int load(byte[] file) {
    return new PropertiesBeanDefinitionReader(factory)
        .loadBeanDefinitions(new ByteArrayResource(file, "beans.properties"));
  }

  private int load(String text) {
    return load(text.getBytes(UTF_8));
  }

  @Test
  void aFaultHasTheLineOfItsKeyAndShowsNoSecret() {
    load(
        "# a comment \\\r\nt.(class)=java.lang.Thread\r\nt.name=a \\\r\n  b\r\n\r\nt.pasword = hunter2!\r\nt.password = hunter3!");
    assertThat(Beans.failure(() -> factory.getBean("t")))
        .hasMessageContaining("beans.properties:6:1")
        .hasMessageContaining("beans.properties:7:1")
        .hasMessageNotContaining("hunter3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.password", "t.pass", "t.contents[apiKey]"})
  void aSecretThatStartsWithAStarIsNotShownAsABeansName(String key) {
    load("t.(class)=" + Login.class.getName() + "\n" + key + "=*x9!");
    assertThat(Beans.printed(Beans.failure(() -> factory.getBean("t"))))
        .contains("beans.properties:2:1", "no bean is named the value of '" + key + "'")
        .doesNotContain("x9!");
  }

  public static class Login {
    String password;

    public void setPassword(String password) {
      this.password = password;
    }

    public void setPass(String password) {
      this.password = password;
    }

    public Map<String, String> getContents() {
      return new HashMap<>();
    }
  }

  @Test
  void aStarredSecretStillRefersToABean() {
    load("t.(class)=" + Login.class.getName() + "\nt.password=*word");
    factory.registerSingleton("word", "sesame");
    assertThat(factory.getBean("t", Login.class).password).isEqualTo("sesame");
  }

  @Test
  void theKeysOfAllFilesCountTowardsOneLimit() {
    Resource first = new ByteArrayResource("a.(class)=A\na.x=1".getBytes(UTF_8));
    Resource second = new ByteArrayResource("b.(class)=B\nb.x=1".getBytes(UTF_8));
    Beans.withProperty(
        "beanpole.limit.elementCount",
        "3",
        () ->
            assertThat(
                    Beans.failure(
                        () ->
                            new PropertiesBeanDefinitionReader(factory)
                                .loadBeanDefinitions(first, second)))
                .hasMessageContainingAll("elementCount", "[limit]"));
    assertThat(factory.getBeanDefinitionNames()).isEmpty();
  }

  @Test
  void aFileOfManyLinesFitsTheHeap() {
    assertThat(load("#\n".repeat(8_000_000) + "t.(class)=java.lang.Thread")).isEqualTo(1);
  }

  @Test
  void aFileWithErrorsChangesNothing() {
    assertThat(
            Beans.failure(() -> load("a.(class)=java.lang.Object\nb.$x=1\nb.other(ref)="))
                .getProblems())
        .extracting(problem -> problem.location().line())
        .containsExactly(2, 3);
    assertThat(factory.getBeanDefinitionNames()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
  void theEncodingIsDetected(String encoding) throws IOException {
    byte[] file = "t.(class)=java.lang.Thread\nt.name=Zoë".getBytes(encoding);
    Beans.warnings(() -> load(file));
    assertThat(factory.getBean("t", Thread.class).getName()).isEqualTo("Zoë");
  }

  @Test
  @SuppressWarnings({"deprecation", "removal"})
  void generatedKeysGiveSpringsDefinitions() throws IOException {
    Random random = new Random(1);
    List<String> names = List.of("a", "b", "a.b", "p.c");
    List<String> parts =
        List.of(
            "(class)=java.lang.Thread ",
            "(parent)=b ",
            "(scope)=prototype",
            "(singleton)=false",
            "(abstract)=true",
            "(lazy-init)=true ",
            "x= text ",
            "x[k.l]=1",
            "y(ref)= b ",
            "z=*a ",
            "w=**a ",
            "$0=v",
            "$1(ref)=a",
            "$2=*b",
            "e=");
    for (int round = 0; round < 200; round++) {
      String scope = random.nextBoolean() ? "(scope)" : "(singleton)";
      String text =
          Stream.generate(
                  () ->
                      names.get(random.nextInt(4)) + "." + parts.get(random.nextInt(parts.size())))
              .limit(8)
              .filter(line -> !line.contains(scope))
              .collect(Collectors.joining("\n"));
      String prefix = random.nextInt(4) == 0 ? "p." : null;
      Properties map = new Properties();
      map.load(new StringReader(text));
      var ours = new DefaultListableBeanFactory();
      var springs = new org.springframework.beans.factory.support.DefaultListableBeanFactory();
      assertThat(
              new PropertiesBeanDefinitionReader(ours)
                  .loadBeanDefinitions(new ByteArrayResource(text.getBytes(UTF_8)), prefix))
          .isEqualTo(
              new org.springframework.beans.factory.support.PropertiesBeanDefinitionReader(springs)
                  .registerBeanDefinitions(map, prefix));
      for (String name : springs.getBeanDefinitionNames()) {
        BeanDefinition own = ours.getBeanDefinition(name);
        var other = springs.getBeanDefinition(name);
        assertThat(
                Arrays.asList(
                    own.getBeanClassName(),
                    own.getParentName(),
                    own.getScope(),
                    own.isAbstract(),
                    own.isLazyInit()))
            .as(text)
            .isEqualTo(
                Arrays.asList(
                    other.getBeanClassName(),
                    other.getParentName(),
                    other.getScope(),
                    other.isAbstract(),
                    other.isLazyInit()));
        assertThat(
                Stream.of(own.getPropertyValues().getPropertyValues())
                    .map(each -> each.getName() + shown(each.getValue())))
            .as(text)
            .containsExactlyInAnyOrderElementsOf(
                other.getPropertyValues().stream()
                    .map(each -> each.getName() + shown(each.getValue()))
                    .toList());
        other
            .getConstructorArgumentValues()
            .getIndexedArgumentValues()
            .forEach(
                (index, holder) ->
                    assertThat(
                            shown(
                                own.getConstructorArgumentValues()
                                    .getIndexedArgumentValues()
                                    .get(index)
                                    .getValue()))
                        .isEqualTo(shown(holder.getValue())));
      }
    }
  }

  private static String shown(Object value) {
    return value instanceof RuntimeBeanReference own
        ? "->" + own.getBeanName()
        : value instanceof org.springframework.beans.factory.config.RuntimeBeanReference other
            ? "->" + other.getBeanName()
            : "=" + value;
  }
}
