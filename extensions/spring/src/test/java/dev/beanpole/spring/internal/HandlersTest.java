package dev.beanpole.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Box;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.xml.NamespaceHandlerSupport;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

public class HandlersTest {
  @TempDir Path folder;

  public static class Handler extends NamespaceHandlerSupport {
    @Override
    public void init() {
      registerBeanDefinitionParser(
          "place",
          (element, context) -> {
            List<String> path = new ArrayList<>();
            for (Node above = element.getParentNode();
                above instanceof Element outer;
                above = outer.getParentNode())
              path.add(outer.getLocalName() + outer.getAttribute("id"));
            return BeanDefinitionBuilder.rootBeanDefinition(Box.class)
                .addConstructorArgValue(new String[] {String.join(" in ", path), "#{1 + 1}"})
                .getBeanDefinition();
          });
    }
  }

  @Test
  void anElementStandsInItsAncestorsAndAnArrayOfTextsHasExpressions() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("META-INF")).resolve("spring.handlers"),
        "urn\\:test=" + Handler.class.getName());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        var context = new GenericXmlApplicationContext()) {
      context.setClassLoader(loader);
      context.load(
          Beans.xml(
              "<bean id='Outer' class='@Box'><constructor-arg><t:place xmlns:t='urn:test'/></constructor-arg></bean>"));
      context.refresh();
      assertThat((Object[]) ((Box) context.getBean("Outer", Box.class).content()).content())
          .containsExactly("constructor-arg in beanOuter in beans", 2);
    }
  }

  public static String describe(
      org.springframework.beans.factory.BeanFactory factory,
      org.springframework.core.env.Environment environment) {
    return factory.containsBean("box") + " " + environment.getDefaultProfiles()[0];
  }

  @Test
  void anExpressionHandsSpringsCodeTheViews() {
    try (var context =
        BridgeTest.start(
            "<task:executor id='pool'/><bean id='box' class='@Box' c:_0='#{T("
                + HandlersTest.class.getName()
                + ").describe(beanFactory, environment)}'/>")) {
      assertThat(context.getBean(Box.class).content()).isEqualTo("true default");
    }
  }
}
