package dev.beanpole.io;

import static dev.beanpole.testing.Beans.factory;
import static dev.beanpole.testing.Beans.failure;
import static dev.beanpole.testing.Beans.load;
import static dev.beanpole.testing.Beans.printed;
import static dev.beanpole.testing.Beans.withProperty;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.beanpole.config.PropertyPlaceholderConfigurer;
import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.XmlBeanDefinitionReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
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
          if (path.startsWith("/silent")) return;
          if (path.matches("/\\d+/.*")) {
            exchange
                .getResponseHeaders()
                .add(
                    "Location",
                    path.endsWith("loop")
                        ? path
                        : path.endsWith("file") ? "file:/etc/hosts" : "/part.xml");
            exchange.sendResponseHeaders(Integer.parseInt(path.substring(1, 4)), -1);
            exchange.close();
            return;
          }
          if (files.containsKey(path)) {
            exchange.sendResponseHeaders(
                200, files.get(path).length + (path.contains("cut") ? 5 : 0));
            exchange.getResponseBody().write(files.get(path));
            exchange.getResponseBody().flush();
            exchange.close();
            return;
          }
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

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void aRedirectIsFollowed(int status) {
    assertThat(load(UrlResource.from(address + "/" + status + "/x.xml")).containsBean("part"))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "/300/a, the status 300",
    "/304/a, the status 304",
    "/204/a, the status 204",
    "/206/a, the status 206",
    "/500/a, the status 500",
    "/302/loop, redirects more than 20 times",
    "/302/file, from http to file is not followed",
    "/cut.properties, broke off after 6",
    "/login.properties, the server sent a page"
  })
  void noOtherReplyIsTakenForTheFileOrShowsThePassword(String path, String expected) {
    files.put("/cut.properties", "pool=2".getBytes(UTF_8));
    files.put("/login.properties", "\n<!DOCTYPE html><html>Log in</html>".getBytes(UTF_8));
    PropertyPlaceholderConfigurer configurer = new PropertyPlaceholderConfigurer();
    configurer.setIgnoreResourceNotFound(true);
    configurer.setLocation(
        UrlResource.from(address.replace("//", "//me:hunter2@") + path + "?token=hunter3"));
    assertThat(printed(failure(() -> configurer.postProcessBeanFactory(load("")))))
        .contains(expected)
        .doesNotContain("hunter");
  }

  @Test
  void aRemoteJarIsReadSearchedAndTimedOut() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes)) {
      jar.putNextEntry(new JarEntry("conf/a.xml"));
      jar.write("<beans><bean id='a' class='java.util.Date'/></beans>".getBytes(UTF_8));
    }
    files.put("/lib.jar", bytes.toByteArray());
    withProperty(
        "beanpole.allowRemote",
        "true",
        () ->
            assertThat(
                    load("<import resource='jar:" + address + "/lib.jar!/**/*.xml'/>")
                        .containsBean("a"))
                .isTrue());
    assertThat(UrlResource.from("jar:" + address + "/lib.jar!/conf/a.xml").isReadable()).isTrue();
    assertThat(UrlResource.from("jar:" + address + "/lib.jar!/absent").exists()).isFalse();
    withProperty(
        "beanpole.limit.urlTimeout",
        "100",
        () ->
            assertThat(
                    failure(() -> load(UrlResource.from("jar:" + address + "/silent.jar!/a.xml"))))
                .hasCauseInstanceOf(SocketTimeoutException.class));
  }
}
