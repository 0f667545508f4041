package dev.beanpole.xml;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.io.DefaultResourceLoader;
import dev.beanpole.io.UrlResource;
import dev.beanpole.testing.Beans;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private String address;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    address = "http://localhost:" + server.getAddress().getPort();
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          if (path.equals("/silent")) return;
          byte[] body =
              (path.equals("/main.xml")
                      ? "<beans><import resource='part.xml'/></beans>"
                      : "<beans><bean id='part' class='java.util.Date'/></beans>")
                  .getBytes(UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aUrlThatTheProgramBuiltLoadsWithItsImports() throws IOException {
    assertThat(load(new UrlResource(address + "/main.xml")).containsBean("part")).isTrue();
  }

  @Test
  void anAddressGivenAsTextIsNeverRequested() {
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(new DefaultListableBeanFactory());
    for (Runnable attempt :
        List.<Runnable>of(
            () -> reader.loadBeanDefinitions(address + "/main.xml"),
            () -> load("<import resource='" + address + "/main.xml'/>"),
            () -> load("<import resource='jar:" + address + "/a.jar!/*.xml'/>"),
            () ->
                factory(
                    "<bean class='dev.beanpole.config.PropertyPlaceholderConfigurer' p:ignoreResourceNotFound='true' p:location='"
                        + address
                        + "/a.properties'/>"),
            () ->
                factory(
                        "<bean id='x' class='java.io.BufferedInputStream' c:_0='"
                            + address
                            + "/a'/>")
                    .getBean("x"))) {
      assertThat(failure(attempt))
          .hasMessageContaining("a remote address given as text is not read");
    }
    assertThat(requests).isEmpty();
  }

  @Test
  void theProgramMayAllowIt() {
    DefaultResourceLoader loader = new DefaultResourceLoader();
    loader.setAllowRemote(true);
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(new DefaultListableBeanFactory());
    reader.setResourceLoader(loader);
    assertThat(reader.loadBeanDefinitions(address + "/main.xml")).isEqualTo(1);
    Beans.withProperty(
        "beanpole.allowRemote",
        "true",
        () ->
            assertThat(load("<import resource='" + address + "/main.xml'/>").containsBean("part"))
                .isTrue());
  }

  @Test
  void aSilentServerTimesOut() {
    Beans.withProperty(
        "beanpole.limit.urlTimeout",
        "100",
        () ->
            assertThat(failure(() -> load(UrlResource.from(address + "/silent"))))
                .hasCauseInstanceOf(SocketTimeoutException.class));
  }

  @Test
  void schemasAndDtdsAreNeverFetched() {
    load(
        Beans.document(
            "<!DOCTYPE beans SYSTEM '"
                + address
                + "/a.dtd'><beans xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:a "
                + address
                + "/a.xsd'/>"));
    assertThat(requests).isEmpty();
  }
}
