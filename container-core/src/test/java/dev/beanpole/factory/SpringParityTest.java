package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.config.PropertySourcesPlaceholderConfigurer;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import dev.beanpole.testing.Twins;
import dev.beanpole.testing.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Runs random graphs here and in Spring, and compares the objects and the order of all calls. */
class SpringParityTest {
  private record Outcome(String objects, List<String> events) {}

  @Property(seed = "1", tries = 300)
  void graphsWithoutCyclesAreTheSame(@ForAll long seed, @ForAll boolean eager) throws IOException {
    Graph graph = new Graph(seed, Graph.Cycles.NONE);
    assertThat(ours(graph, seed, eager)).isEqualTo(springs(graph, seed, eager));
  }

  @Property(seed = "2", tries = 600)
  void cyclicGraphsThatSpringSolvesAreTheSame(@ForAll long seed, @ForAll boolean eager)
      throws IOException {
    Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
    Outcome ours = ours(graph, seed, eager);
    // Spring enters a bean again while its depends-on is open, which can duplicate prototypes.
    net.jqwik.api.Assume.that(!graph.xml.contains("depends-on"));
    Outcome springs = null;
    try {
      springs = springs(graph, seed, eager);
    } catch (org.springframework.beans.factory.BeanCreationException e) {
      net.jqwik.api.Assume.that(false);
    }
    assertThat(ours).isEqualTo(springs);
  }

  @Property(seed = "4", tries = 300)
  void theWholeVocabularyGivesTheSameObjects(@ForAll long seed) throws IOException {
    Vocabulary file = new Vocabulary(seed);
    byte[] bytes = xml(file.xml).getContentAsByteArray();
    assertThat(Twins.ours(bytes, file.names))
        .as(file.xml)
        .isEqualTo(Twins.springs(bytes, file.names));
  }

  private static Outcome ours(Graph graph, long seed, boolean eager) {
    Journal journal = new Journal();
    DefaultListableBeanFactory factory = journal.load(graph.xml);
    if (eager) factory.preInstantiateSingletons();
    String objects =
        Part.describe(
            graph.shuffledNames(seed).stream().map(factory::getBean).toList(), new HashMap<>());
    factory.destroySingletons();
    return new Outcome(objects, journal.events);
  }

  private static Outcome springs(Graph graph, long seed, boolean eager) throws IOException {
    Journal journal = new Journal();
    var factory = new org.springframework.beans.factory.support.DefaultListableBeanFactory();
    var reader = new org.springframework.beans.factory.xml.XmlBeanDefinitionReader(factory);
    reader.setValidating(false);
    reader.loadBeanDefinitions(
        new org.springframework.core.io.ByteArrayResource(xml(graph.xml).getContentAsByteArray()));
    factory.registerSingleton("journal", journal);
    if (eager) factory.preInstantiateSingletons();
    String objects =
        Part.describe(
            graph.shuffledNames(seed).stream().map(factory::getBean).toList(), new HashMap<>());
    factory.destroySingletons();
    return new Outcome(objects, journal.events);
  }

  @Property(seed = "3", tries = 1500)
  void placeholdersResolveTheSame(@ForAll("texts") String text) {
    Properties values = new Properties();
    values.putAll(Map.of("a", "A", "b", "${a}!", "a:b", "colon", "A", "nested", "e", ""));
    assertThat(
            outcome(
                () -> {
                  var factory = new DefaultListableBeanFactory();
                  factory.registerBeanDefinition(
                      "t",
                      BeanDefinitionBuilder.genericBeanDefinition(String.class)
                          .addConstructorArgValue(text)
                          .getBeanDefinition());
                  var configurer = new PropertySourcesPlaceholderConfigurer();
                  configurer.setProperties(values);
                  configurer.postProcessBeanFactory(factory);
                  return factory.getBean("t");
                }))
        .isEqualTo(
            outcome(
                () -> {
                  var factory =
                      new org.springframework.beans.factory.support.DefaultListableBeanFactory();
                  factory.registerBeanDefinition(
                      "t",
                      org.springframework.beans.factory.support.BeanDefinitionBuilder
                          .genericBeanDefinition(String.class)
                          .addConstructorArgValue(text)
                          .getBeanDefinition());
                  var configurer =
                      new org.springframework.context.support
                          .PropertySourcesPlaceholderConfigurer();
                  configurer.setProperties(values);
                  configurer.postProcessBeanFactory(factory);
                  return factory.getBean("t");
                }));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "${", "${", "${a}", "${x:", "}", "}", ":", "a", "b", "e", "x", "\\", "{", "$")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  private static Object outcome(Supplier<Object> action) {
    try {
      return action.get();
    } catch (RuntimeException e) {
      return e.getClass().getSimpleName();
    }
  }
}
