package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.BeanCurrentlyInCreationException;
import dev.beanpole.error.BeansException;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import dev.beanpole.xml.XmlBeanFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CyclesTest {
  private final Journal journal = new Journal();

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c"})
  void aCycleWithOneSetterIsSolvedFromAnyEntry(String entry) {
    BeanFactory factory =
        journal.load(
            Part.singleton("a", List.of("b"), null)
                + Part.singleton("b", List.of(), "c")
                + Part.singleton("c", List.of("a"), null));
    factory.getBean(entry);
    assertThat(Part.describe(factory.getBean("a"), new HashMap<>()))
        .isEqualTo("aArrayList[bArrayList[cArrayList[^0]]]");
    assertThat(journal.events)
        .containsExactly("new b", "new a", "start a", "new c", "start c", "left b", "start b");
  }

  @Property(seed = "4", tries = 1000)
  void everySolvableGraphIsSolvedInAnyOrder(@ForAll long seed) {
    Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
    Set<String> shapes = new HashSet<>();
    for (int order = 0; order < 3; order++) {
      BeanFactory factory = new Journal().load(graph.xml);
      for (String name : graph.shuffledNames(order))
        assertThat(Part.reachable(factory.getBean(name))).allMatch(part -> part.initialized);
      shapes.add(
          Part.describe(graph.names.stream().map(factory::getBean).toList(), new HashMap<>()));
    }
    assertThat(shapes).hasSize(1);
  }

  @Property(seed = "5", tries = 1000)
  void whetherABeanCanBeMadeDoesNotDependOnTheOrder(@ForAll long seed) {
    Graph graph = new Graph(seed, Graph.Cycles.ANY);
    Set<Set<String>> outcomes = new HashSet<>();
    for (int order = 0; order < 3; order++) {
      BeanFactory factory = new Journal().load(graph.xml);
      Set<String> failed = new HashSet<>();
      for (String name : graph.shuffledNames(order)) {
        try {
          factory.getBean(name);
        } catch (BeanCurrentlyInCreationException e) {
          failed.add(name);
        }
      }
      outcomes.add(failed);
    }
    assertThat(outcomes).hasSize(1);
  }

  @Test
  void aCycleWithoutASolutionIsPrintedWhole() {
    BeanFactory factory =
        load(
            """
        <bean id="app" class="@Box" c:_0-ref="a"/>
        <bean id="a" class="@Box"><constructor-arg ref="b"/></bean>
        <bean id="b" class="@Box" c:_0="" depends-on="c"/>
        <bean id="c" class="@Box">
          <constructor-arg name="content" ref="a"/>
        </bean>""");
    BeansException thrown = failure(() -> factory.getBean("app"));
    assertThat(thrown).isInstanceOf(BeanCurrentlyInCreationException.class);
    assertThat(Beans.brief(thrown))
        .isEqualTo(
            """
        beans.xml:3:1: error: bean 'a' is in a cycle, and none can be made before the next [cycle]
          'a' needs 'b' (beans.xml:3, constructor argument 0)
          'b' needs 'c' (beans.xml:4, depends-on)
          'c' needs 'a' (beans.xml:6, constructor argument 'content')
          needed by 'app' (beans.xml:2, constructor argument 0)
        """);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100})
  void aRingOfPrototypesEnds(int size) {
    BeanFactory factory =
        load(
            IntStream.range(0, size)
                .mapToObj(
                    i ->
                        "<bean id='p"
                            + i
                            + "' class='@Pool' scope='prototype' p:backup-ref='p"
                            + (i + 1) % size
                            + "'/>")
                .collect(Collectors.joining()));
    assertThat(
            failure(() -> factory.getBean("p0")).getProblems().get(0).notes().stream()
                .filter(note -> note.contains(" needs ")))
        .hasSize(size);
  }

  @Test
  void anInnerBeanThatInheritsItselfEnds() {
    BeanFactory factory =
        load(
            "<bean id='a' class='@Pool'><property name='backup'><bean parent='a'/></property></bean>");
    assertThat(failure(() -> factory.getBean("a")))
        .isInstanceOf(BeanCurrentlyInCreationException.class);
  }

  @Test
  void aConstructorThatAsksForItsOwnBeanIsACycle() {
    DefaultListableBeanFactory factory = journal.load(Part.singleton("a", List.of(), null));
    journal.hook = event -> factory.getBean("a");
    assertThat(Beans.brief(failure(() -> factory.getBean("a"))))
        .contains("'a' needs 'a' (beans.xml:2, a call in its code)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p:backup-ref", "c:_0-ref", "depends-on"})
  void aChainOfTwentyThousandIsBuiltAndDestroyed(String edge) {
    StringBuilder beans = new StringBuilder();
    for (int i = 0; i < 20_000; i++)
      beans.append(
          "<bean id='b"
              + i
              + "' class='"
              + Link.class.getName()
              + "' "
              + (i < 19_999 ? edge + "='b" + (i + 1) + "'" : "")
              + "/>\n");
    XmlBeanFactory factory = factory(beans.toString());
    Link.CLOSED.clear();
    Link first = factory.getBean("b0", Link.class);
    Link last = factory.getBean("b19999", Link.class);
    factory.destroySingleton("b19999");
    assertThat(Link.CLOSED).hasSize(20_000).startsWith(first).endsWith(last);
    assertThat(factory.getSingletonCount()).isZero();
    Link.CLOSED.clear();
  }

  @Test
  void aLongPathIsShortened() {
    BeanFactory factory =
        load(
            IntStream.range(0, 500)
                .mapToObj(i -> "<bean id='b" + i + "' class='@Box' c:_0-ref='b" + (i + 1) + "'/>\n")
                .collect(Collectors.joining()));
    assertThat(failure(() -> factory.getBean("b0")).getProblems().get(0).notes())
        .hasSizeLessThan(25)
        .contains("... 480 more ...")
        .endsWith("needed by 'b0' (beans.xml:2, constructor argument 0)");
  }

  public static class Link implements AutoCloseable {
    static final List<Link> CLOSED = new ArrayList<>();

    public Link next;

    public Link() {}

    public Link(Link next) {
      this.next = next;
    }

    public void setBackup(Link next) {
      this.next = next;
    }

    @Override
    public void close() {
      CLOSED.add(this);
    }
  }
}
