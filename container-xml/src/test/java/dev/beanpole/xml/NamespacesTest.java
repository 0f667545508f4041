package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.context;
import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.context.ApplicationContext;
import dev.beanpole.definition.BeanDefinitionBuilder;
import dev.beanpole.definition.BeanDefinitionHolder;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.testing.Pool;
import dev.beanpole.xml.namespace.AbstractSingleBeanDefinitionParser;
import dev.beanpole.xml.namespace.NamespaceHandler;
import dev.beanpole.xml.namespace.NamespaceHandlerSupport;
import dev.beanpole.xml.namespace.ParserContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class NamespacesTest {
  private static final String CONFIG = "org.springframework.beans.factory.config.";

  @TempDir Path folder;

  @Test
  void utilAndContextWorkInAPlainXmlBeanFactory() throws IOException {
    Files.writeString(folder.resolve("app.properties"), "size=3\njava.version=mine");
    Files.writeString(folder.resolve("over.properties"), "pool.url=overridden");
    BeanFactory factory =
        factory(
            """
        <context:property-placeholder location="file:DIR/${none:app}.properties"/>
        <context:property-override location="file:DIR/over.properties"/>
        <bean id="pool" class="@Pool" p:url="u" p:password="${java.version}"><property name="ports"><util:list><value>${size}</value></util:list></property></bean>
        <util:set id="set" set-class="java.util.TreeSet" value-type="int"><value>10</value><value>9</value></util:set>
        <util:map id="map" scope="prototype"><entry key="k"><util:constant static-field="java.lang.Byte.SIZE"/></entry></util:map>
        <util:properties id="props" location="file:DIR/app.properties" local-override="true"><prop key="size">4</prop></util:properties>
        <util:property-path id="path" path="box.content"/>
        <bean id="box" class="@Box" c:_0="c"/>"""
                .replace("DIR", folder.toString()));
    Pool pool = factory.getBean("pool", Pool.class);
    assertThat(List.of(pool.url, pool.password, pool.ports))
        .containsExactly("overridden", System.getProperty("java.version"), List.of(3));
    assertThat(factory.getBean("set")).hasToString("[9, 10]");
    assertThat(factory.getBean("map"))
        .isEqualTo(Map.of("k", 8))
        .isNotSameAs(factory.getBean("map"));
    assertThat(factory.getBean("props", Properties.class)).containsEntry("size", "4");
    assertThat(factory.getBean("path")).isEqualTo("c");
  }

  @Test
  void builtInNamespacesAreCheckedLikeTheRest() {
    assertThat(
            Beans.brief(
                failure(
                    () ->
                        load(
                            "<util:lsit id='a'/>\n<util:list/>\n<context:property-placeholder locaton='a'/>\n<context:mbean-export/>"))))
        .isEqualTo(
            """
        beans.xml:2:1: error: the util namespace has no <util:lsit> [unknown-element]
          did you mean 'list'?
        beans.xml:3:1: error: <util:list> needs a non-empty 'id' [missing-attribute]
        beans.xml:4:31: error: <context:property-placeholder> has no attribute 'locaton' [unknown-attribute]
          did you mean 'location'?
        beans.xml:5:1: error: <context:mbean-export> is not supported [unsupported]
        """);
  }

  @Test
  void stockFactoryBeansAnswerToSpringsNames() {
    ApplicationContext context =
        context(
            """
        <bean id="java.lang.Short.SIZE" class="CONFIG.FieldRetrievingFactoryBean"/>
        <bean id="binary" class="CONFIG.MethodInvokingFactoryBean" p:staticMethod="java.lang.Integer.toBinaryString" p:arguments="10"/>
        <bean id="list" class="CONFIG.MethodInvokingFactoryBean" p:staticMethod="java.util.Arrays.asList"><property name="arguments"><list><value>a</value><value>b</value></list></property></bean>
        <bean id="builder" class="java.lang.StringBuilder"/>
        <bean class="CONFIG.MethodInvokingBean" p:targetObject-ref="builder" p:targetMethod="append" p:arguments-ref="binary"/>
        <bean id="builder.empty" class="CONFIG.PropertyPathFactoryBean"/>
        <bean id="lazy" class="CONFIG.ObjectFactoryCreatingFactoryBean" p:targetBeanName="binary"/>
        <bean class="CONFIG.CustomScopeConfigurer"><property name="scopes"><map><entry key="thread" value="org.springframework.context.support.SimpleThreadScope"/></map></property></bean>
        <bean id="conversionService" class="org.springframework.context.support.ConversionServiceFactoryBean"/>
        <bean id="pool" class="@Pool" scope="thread" p:ports="1, 2"/>"""
                .replace("CONFIG.", CONFIG));
    assertThat(
            Stream.of("java.lang.Short.SIZE", "binary", "list", "builder", "builder.empty")
                .map(name -> context.getBean(name).toString()))
        .containsExactly("16", "1010", "[a, b]", "1010", "false");
    assertThat(context.getBean("lazy", ObjectFactory.class).getObject()).isEqualTo("1010");
    assertThat(context.getBean("pool", Pool.class).ports).containsExactly(1, 2);
    assertThat(failure(() -> context("<util:constant static-field='java.lang.Short.SIEZ'/>")))
        .hasMessageContaining("did you mean 'SIZE'?");
  }

  public static class Garden extends NamespaceHandlerSupport {
    @Override
    public String getNamespaceUri() {
      return "urn:garden";
    }

    @Override
    public void init() {
      registerBeanDefinitionParser(
          "plant",
          new AbstractSingleBeanDefinitionParser() {
            @Override
            protected Class<?> getBeanClass(Element element) {
              return Box.class;
            }

            @Override
            protected void doParse(
                Element element, ParserContext context, BeanDefinitionBuilder builder) {
              List<Object> content =
                  context.parseListElement(element, builder.getRawBeanDefinition());
              content.add(element.getAttribute("height"));
              builder.addConstructorArgValue(content);
            }
          });
    }

    @Override
    public BeanDefinitionHolder decorate(
        org.w3c.dom.Node source, BeanDefinitionHolder bean, ParserContext context) {
      bean.getBeanDefinition()
          .getPropertyValues()
          .add(source.getLocalName(), source.getNodeValue());
      return bean;
    }
  }

  private void put(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private DefaultListableBeanFactory withGarden(String elements) {
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(factory);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      reader.setResourceLoader(new DefaultResourceLoader(loader));
      reader.loadBeanDefinitions(
          Beans.document(
              "<beans xmlns='http://www.springframework.org/schema/beans' xmlns:g='urn:garden' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:garden https://garden.invalid/g.xsd'>\n"
                  + elements
                  + "\n</beans>"));
      return factory;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aHandlerIsFoundAsAService() throws IOException {
    put("META-INF/services/" + NamespaceHandler.class.getName(), Garden.class.getName());
    BeanFactory factory =
        withGarden(
            "<g:plant id='oak' height='9'><g:plant height='1'/></g:plant><bean id='pool' class='@Pool' g:url='u'/>");
    assertThat(factory.getBean("oak")).hasToString("Box[content=[Box[content=[1]], 9]]");
    assertThat(factory.getBean("pool", Pool.class).url).isEqualTo("u");
    assertThat(Beans.brief(failure(() -> withGarden("<g:plnt/>\n<g:plant/>"))))
        .isEqualTo(
            """
        beans.xml:2:1: error: its namespace has no element <g:plnt> [handler-error]
          did you mean 'plant'?
        beans.xml:3:1: error: <g:plant> needs an 'id' at the top level [handler-error]
        """);
  }

  @Test
  void aMappedSchemaChecksElementsAndSuppliesDefaults() throws IOException {
    put("META-INF/spring.handlers", "urn\\:garden=" + Garden.class.getName());
    put("META-INF/spring.schemas", "http\\://garden.invalid/g.xsd=xsd/garden.xsd");
    put(
        "xsd/garden.xsd",
        """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:b="http://www.springframework.org/schema/beans" targetNamespace="urn:garden">
          <import namespace="http://www.springframework.org/schema/beans"/>
          <import namespace="http://www.springframework.org/schema/tool" schemaLocation="http://tool.invalid/tool.xsd"/>
          <include schemaLocation="types.xsd"/>
          <element name="plant"><complexType><complexContent><extension base="b:identifiedType">
            <sequence><element ref="b:value" minOccurs="0"/></sequence>
            <attribute name="height" xmlns:g="urn:garden" type="g:height" default="5"/>
          </extension></complexContent></complexType></element>
        </schema>""");
    put(
        "xsd/types.xsd",
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:garden'><simpleType name='height'><restriction base='int'/></simpleType></schema>");
    assertThat(withGarden("<g:plant id='oak'><value>leaf</value></g:plant>").getBean("oak"))
        .isEqualTo(new Box(List.of("leaf", "5")));
    assertThat(failure(() -> withGarden("<g:plant id='oak' height='tall'/>")).getProblems())
        .singleElement()
        .asString()
        .startsWith("beans.xml:2:1: error: <g:plant> does not fit its schema:")
        .contains("'height'");
  }

  @Test
  void aHandlerWrittenForSpringIsNamed() {
    assertThat(
            failure(
                () ->
                    load(
                        Beans.document(
                            "<beans xmlns:task='http://www.springframework.org/schema/task'><task:annotation-driven/></beans>"))))
        .hasMessageContaining("TaskNamespaceHandler is written for Spring");
  }
}
