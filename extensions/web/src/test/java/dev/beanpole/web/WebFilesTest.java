package dev.beanpole.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.io.Resource;
import dev.beanpole.testing.Beans;
import dev.beanpole.testing.Examples;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.portlet.PortletContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebFilesTest {
  public record Desk(HttpServletRequest request, ServletContext servlets) {}

  @Test
  void aCheckKnowsWhatAWebContextHas() {
    assertThat(
            Beans.check(
                    Shop.BEANS.replace(
                        "</beans>",
                        "<bean class='dev.beanpole.web.WebFilesTest$Desk' autowire='constructor'/><bean class='java.util.concurrent.atomic.AtomicReference' c:_0-ref='servletContext'/><bean class='java.util.concurrent.atomic.AtomicReference' c:_0-ref='cart'/></beans>"))
                .problems())
        .isEmpty();
  }

  @Test
  void aCheckWarnsOfASingletonThatHoldsASessionBean() {
    assertThat(
            Beans.check(
"""
<bean id='cart' class='java.util.ArrayList' scope='session'/>
<bean id='between' class='java.util.concurrent.atomic.AtomicReference' c:_0-ref='cart' scope='prototype'/>
<bean id='till' class='java.util.concurrent.atomic.AtomicReference' c:_0-ref='between'/>""")
                .problems())
        .singleElement()
        .asString()
        .contains(
            "beans.xml:4:",
            "the singleton 'till' holds the session bean 'cart' with no proxy [captive-bean]");
  }

  @Test
  void aPortletsResourceStaysInsideItsApplication() throws IOException {
    List<Object> asked = new ArrayList<>();
    PortletContext portlets =
        (PortletContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PortletContext.class},
                (proxy, method, arguments) -> {
                  asked.add(arguments[0]);
                  return new ByteArrayInputStream("text".getBytes(UTF_8));
                });
    Resource page = new PortletContextResource(portlets, "WEB-INF/a/page.txt");
    assertThat(page.createRelative("../other.txt").getInputStream()).hasContent("text");
    assertThat(page.createRelative("../../../other.txt").exists()).isFalse();
    assertThat(asked).containsExactly("/WEB-INF/other.txt");
  }

  @Test
  void theManualsExamplesRun(@TempDir Path folder) throws Exception {
    Examples.run(Examples.page("web.md"), folder, "web");
  }
}
