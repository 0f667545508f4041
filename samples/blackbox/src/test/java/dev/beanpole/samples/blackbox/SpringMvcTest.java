package dev.beanpole.samples.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.FilterChain;
import jakarta.servlet.GenericFilter;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Spring's servlet and a filter, both served by a root context of ours. */
class SpringMvcTest {
  private static final String OURS = SpringMvcTest.class.getName() + "$";

  @TempDir Path folder;

  public static class Visit {
    private final int number;

    public Visit(AtomicInteger visits) {
      number = visits.incrementAndGet();
    }

    public int number() {
      return number;
    }
  }

  @Controller
  public static class Pages {
    private final Visit visit;

    public Pages(Visit visit) {
      this.visit = visit;
    }

    @GetMapping("/visit")
    @ResponseBody
    public String visit() {
      return visit.number() + " " + visit.number();
    }
  }

  @SuppressWarnings("serial")
  public static class Stamp extends GenericFilter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      ((HttpServletResponse) response).setHeader("Stamp", getFilterName());
      chain.doFilter(request, response);
    }
  }

  private void writeApplication() throws IOException {
    Path inside = Files.createDirectory(folder.resolve("WEB-INF"));
    Files.writeString(
        inside.resolve("applicationContext.xml"),
        """
        <beans xmlns:aop="http://www.springframework.org/schema/aop">
          <bean id="visits" class="java.util.concurrent.atomic.AtomicInteger"/>
          <bean id="visit" class="%1$sVisit" scope="request" autowire="constructor"><aop:scoped-proxy/></bean>
          <bean id="stamp" class="%1$sStamp"/>
        </beans>"""
            .formatted(OURS));
    Files.writeString(
        inside.resolve("pages-servlet.xml"),
        """
        <beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
          <bean class="%sPages" autowire="constructor"/>
        </beans>"""
            .formatted(OURS));
    Files.writeString(
        inside.resolve("web.xml"),
        """
        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
          <listener><listener-class>dev.beanpole.web.ContextLoaderListener</listener-class></listener>
          <filter>
            <filter-name>stamp</filter-name><filter-class>dev.beanpole.web.DelegatingFilterProxy</filter-class>
            <init-param><param-name>targetFilterLifecycle</param-name><param-value>true</param-value></init-param>
          </filter>
          <filter-mapping><filter-name>stamp</filter-name><url-pattern>/*</url-pattern></filter-mapping>
          <servlet><servlet-name>pages</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet>
          <servlet-mapping><servlet-name>pages</servlet-name><url-pattern>/</url-pattern></servlet-mapping>
        </web-app>""");
  }

  @Test
  void eachRequestPassesTheFilterAndHasItsOwnBean() throws Exception {
    writeApplication();
    Server server = new Server();
    ServerConnector connector = new ServerConnector(server, 1, 1);
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    WebAppContext application = new WebAppContext(folder.toString(), "/");
    application.setThrowUnavailableOnStartupException(true);
    server.setHandler(application);
    try {
      server.start();
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      HttpRequest request =
          HttpRequest.newBuilder(
                  URI.create("http://127.0.0.1:" + connector.getLocalPort() + "/visit"))
              .build();
      for (String expected : new String[] {"1 1", "2 2"}) {
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.body()).isEqualTo(expected);
        assertThat(response.headers().firstValue("Stamp")).hasValue("stamp");
      }
    } finally {
      server.stop();
    }
  }
}
