package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.definition.BeanDefinitionRegistry;
import dev.beanpole.error.BeanDefinitionStoreException;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Graph;
import dev.beanpole.testing.Journal;
import dev.beanpole.testing.Part;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class WriterTest {
  private static String write(BeanDefinitionRegistry registry) {
    return new XmlBeanDefinitionWriter(registry).toXml();
  }

  @Test
  void writesOneFlatDocument() {
    String written =
        write(
            load(
                """
        <bean id="a" name="nick" class="x.A" scope="prototype" c:_0="1" p:b-ref="b">
          <property name="m"><map merge="true"><entry key="k"><set value-type="int"><value>1</value></set></entry></map></property>
          <lookup-method name="next" bean="b"/>
        </bean>
        <beans profile="off"><bean id="hidden" class="x.H"/></beans>
        <beans default-lazy-init="true"><bean id="b" parent="a"><constructor-arg name="n"><null/></constructor-arg></bean></beans>"""));
    Diff diff =
        DiffBuilder.compare(
                """
        <beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
          <bean id="a" class="x.A" scope="prototype">
            <constructor-arg index="0" value="1"/>
            <property name="m"><map merge="true"><entry key="k"><set><value type="int">1</value></set></entry></map></property>
            <property name="b" ref="b"/>
            <lookup-method name="next" bean="b"/>
          </bean>
          <alias name="a" alias="nick"/>
          <bean id="b" parent="a" lazy-init="true"><constructor-arg name="n"><null/></constructor-arg></bean>
        </beans>""")
            .withTest(written)
            .ignoreWhitespace()
            .checkForSimilar()
            .build();
    assertThat(diff.hasDifferences()).as(diff.fullDescription()).isFalse();
  }

  @Property(seed = "8")
  void aGraphReadsBackToTheSameObjects(@ForAll long seed) {
    Graph graph = new Graph(seed, Graph.Cycles.SOLVABLE);
    DefaultListableBeanFactory first = new Journal().load(graph.xml);
    DefaultListableBeanFactory second = load(Beans.document(write(first)));
    second.registerSingleton("journal", new Journal());
    assertThat(write(second)).isEqualTo(write(first));
    assertThat(Part.describe(second.getBean("b0"), new HashMap<>()))
        .isEqualTo(Part.describe(first.getBean("b0"), new HashMap<>()));
  }

  @Property(seed = "9")
  void textStaysText(@ForAll("texts") String text) {
    Properties properties = new Properties();
    properties.put(text, text);
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    factory.registerBeanDefinition(
        "text",
        BeanDefinitionBuilder.genericBeanDefinition(Box.class)
            .addConstructorArgValue(text)
            .getBeanDefinition());
    factory.registerBeanDefinition(
        "nested",
        BeanDefinitionBuilder.genericBeanDefinition(Box.class)
            .addConstructorArgValue(List.of(text, Map.of(text, text), properties))
            .getBeanDefinition());
    assertThat(load(Beans.document(write(factory))).getBeansOfType(Box.class))
        .isEqualTo(factory.getBeansOfType(Box.class));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "<", ">", "&", "\"", "'", "]]>", "<!--", "\n", "\r", "\t", " ", "é", "🌱", "&amp;", "a")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Test
  void defaultMethodsStayOptional() {
    DefaultListableBeanFactory factory =
        load(
            Beans.document(
                write(
                    load(
                        "<bean id='plain' class='java.util.ArrayDeque'/><beans default-init-method='pop'><bean id='without' class='java.util.Date'/><bean id='with' class='java.util.ArrayDeque'/></beans>"))));
    assertThat(List.of(factory.getBean("plain"), factory.getBean("without"))).hasSize(2);
    assertThat(failure(() -> factory.getBean("with"))).hasMessageContaining("pop() threw");
  }

  @Test
  void whatXmlCannotHoldIsAnErrorAndNothingIsWritten() {
    DefaultListableBeanFactory factory = load("<bean id='a' class='@Pool'/>");
    for (Object value : List.of(new Object(), "\0")) {
      factory.getBeanDefinition("a").getPropertyValues().add("url", value);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThatThrownBy(() -> new XmlBeanDefinitionWriter(factory).write(out))
          .isInstanceOf(BeanDefinitionStoreException.class)
          .hasMessageContaining("bean 'a' cannot be written: XML cannot hold");
      assertThat(out.size()).isZero();
    }
  }
}
