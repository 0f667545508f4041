package dev.beanpole.cli.internal;

import static dev.beanpole.cli.internal.Outcome.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTest {
  private static final String NASTY = "</script><b>\"&\\ %%{x}%%";

  @TempDir Path folder;

  private Outcome graph(String elements, String... options) throws IOException {
    Path file = write(folder.resolve("beans.xml"), elements);
    Outcome outcome =
        Outcome.of(Stream.concat(Stream.of("graph", file), Stream.of(options)).toArray());
    return new Outcome(
        outcome.status(),
        outcome.out().replace(file.toString(), "F").replace("dev.beanpole.testing.", ""),
        outcome.err());
  }

  private static final String BROKEN =
      """
      <bean id='app' class='@Box' c:_0-ref='main' depends-on='spare'/>
      <bean id='main' class='@Pool' p:backup-ref='spare'/>
      <bean id='spare' name='other' class='@Pool' p:backup-ref='main' p:url-ref='absent' lazy-init='true'/>""";

  @Test
  void listsABrokenConfiguration() throws IOException {
    Outcome outcome = graph(BROKEN);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("[unknown-bean]");
    assertThat(outcome.out())
        .isEqualTo(
            """
        app (Box, F:2)
          -> spare (depends-on)
          -> main (constructor argument 0)
        main (Pool, F:3)
          -> spare (property 'backup') [cycle]
        spare (Pool, F:4, lazy) [error]
          -> main (property 'backup') [cycle]
          -> absent (property 'url') [not defined]
        """);
  }

  @Test
  void tellsWhyABeanIsNeeded() throws IOException {
    assertThat(graph(BROKEN, "--why", "other").out())
        .isEqualTo(
            """
        app -> spare (depends-on)
        app -> main (constructor argument 0) -> spare (property 'backup') [cycle]
        """);
    assertThat(graph(BROKEN, "--why", "app").out()).isEqualTo("no other bean needs 'app'\n");
    assertThat(graph(BROKEN, "--why", "mian"))
        .matches(it -> it.status() == 2 && it.err().contains("did you mean 'main'?"));
  }

  @Test
  void aNeighbourhoodGrowsEachWayStepByStep() throws IOException {
    String chain =
        IntStream.range(0, 7)
            .mapToObj(
                i ->
                    "<bean id='b"
                        + i
                        + "' class='@Pool'"
                        + (i < 6 ? " p:backup-ref='b" + (i + 1) + "'/>" : "/>"))
            .collect(Collectors.joining());
    assertThat(
            graph(chain, "--around", "b3")
                .out()
                .lines()
                .filter(line -> line.startsWith("b"))
                .map(line -> line.substring(0, 2)))
        .containsExactly("b2", "b3", "b4");
    assertThat(graph(chain, "--around", "b3", "--depth", "2", "--format", "dot").out())
        .contains("\"b1\" -> \"b2\"", "\"b4\" -> \"b5\"")
        .doesNotContain("b0", "b6");
    assertThat(graph(chain, "--depth", "2").status()).isEqualTo(2);
  }

  @Test
  void namesStayTextInEveryFormat() throws IOException {
    String bean =
        "<bean class='@Pool' id='" + NASTY.replace("&", "&amp;").replace("<", "&lt;") + "'/>";
    assertThat(graph(bean, "--format", "dot").out())
        .contains("[label=\"</script><b>\\\"&amp;\\\\ %%{x}%%\\nPool\"]");
    assertThat(graph(bean, "--format", "mermaid").out())
        .contains(
            "n0[\"#60;#47;script#62;#60;b#62;#34;#38;#92; #37;#37;#123;x#125;#37;#37;<br>Pool\"]");
    assertThat(graph(bean, "--format", "html").out())
        .contains("\"name\":\"\\u003c/script>\\u003cb>\\\"&\\\\ %%{x}%%\"")
        .doesNotContain("<b>", "http:", "https:");
  }

  @Test
  void aHundredBeansAreLaidOutWithoutOverlap() throws IOException {
    Random random = new Random(1);
    String beans =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    "<bean id='b"
                        + i
                        + "' class='@Pool'"
                        + (i == 0
                            ? ""
                            : " p:backup-ref='b"
                                + random.nextInt(i)
                                + "' depends-on='b"
                                + random.nextInt(i)
                                + "'")
                        + "/>")
            .collect(Collectors.joining("\n"));
    List<int[]> boxes =
        Pattern.compile("\"box\":\\[(.*?)]")
            .matcher(graph(beans, "--format", "html").out())
            .results()
            .map(box -> Stream.of(box.group(1).split(",")).mapToInt(Integer::parseInt).toArray())
            .toList();
    assertThat(boxes)
        .hasSize(100)
        .allMatch(
            a ->
                boxes.stream()
                    .noneMatch(
                        b ->
                            a != b
                                && a[0] < b[0] + b[2]
                                && b[0] < a[0] + a[2]
                                && a[1] < b[1] + b[3]
                                && b[1] < a[1] + a[3]));
  }

  @Test
  void anAdvisedBeanIsLinkedToItsAspect() throws IOException {
    assertThat(
            graph(
                    """
        <bean id='count' class='java.util.concurrent.atomic.AtomicInteger'/>
        <bean id='pool' class='@Pool'/>
        <bean id='box' class='@Box' c:_0='text'/>
        <aop:config xmlns:aop='http://www.springframework.org/schema/aop'>
          <aop:aspect ref='count'><aop:before method='incrementAndGet' pointcut='execution(* setUrl(..))'/></aop:aspect>
        </aop:config>""")
                .out())
        .contains(
            "pool (Pool, F:3)\n  -> count (advised: before incrementAndGet)\nbox (Box, F:4)\n")
        .containsOnlyOnce("advised");
  }
}
