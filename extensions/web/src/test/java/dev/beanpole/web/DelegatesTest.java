package dev.beanpole.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The filter and the servlet that hand their requests to beans. */
class DelegatesTest {
  private static final String BEANS =
      "<bean id='gate' class='@DelegatesTest$Gate'/><bean id='other' class='@DelegatesTest$Gate'/>";
  @TempDir Path folder;
  private ServletContext servlets;
  private XmlWebApplicationContext context;

  public static class Gate implements Filter, HttpRequestHandler {
    final List<String> events = new ArrayList<>();

    @Override
    public void init(FilterConfig config) {
      events.add("init " + config.getFilterName());
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {
      events.add("filter " + request.getRequestId());
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
      events.add("handle " + request.getRequestId());
    }

    @Override
    public void destroy() {
      events.add("destroy");
    }
  }

  @BeforeEach
  void prepare() throws IOException {
    servlets = Mocks.application(folder, BEANS);
    context = new XmlWebApplicationContext();
    context.setServletContext(servlets);
  }

  @AfterEach
  void close() {
    context.close();
  }

  private void publish(String attribute) {
    context.refresh();
    servlets.setAttribute(attribute, context);
  }

  private FilterConfig config(String... parameters) {
    return Mocks.withParameters(
        FilterConfig.class,
        Map.of("getFilterName", "gate", "getServletContext", servlets),
        parameters);
  }

  private void use(Filter filter) throws Exception {
    filter.doFilter(Mocks.request(servlets, "1"), null, null);
    filter.destroy();
  }

  private List<String> eventsOf(String bean) {
    return context.getBean(bean, Gate.class).events;
  }

  @Test
  void theFiltersNameIsTheBeansAndTheBeanKeepsItsOwnLife() throws Exception {
    publish(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE);
    var filter = new DelegatingFilterProxy();
    filter.init(config());
    use(filter);
    assertThat(eventsOf("gate")).containsExactly("filter 1");
  }

  @Test
  void aContextThatComesLaterIsFoundAtARequest() throws Exception {
    var filter = new DelegatingFilterProxy();
    filter.init(
        config("targetBeanName= other ", "contextAttribute=pages", "targetFilterLifecycle=yes"));
    assertThatThrownBy(() -> use(filter)).hasMessageContaining("no context for the filter 'other'");
    publish("pages");
    use(filter);
    assertThat(eventsOf("other")).containsExactly("init gate", "filter 1", "destroy");
  }

  @Test
  void codeMayGiveTheContextOrTheFilter() throws Exception {
    use(new DelegatingFilterProxy("other", context));
    servlets.setAttribute("only", context);
    use(new DelegatingFilterProxy("other"));
    var direct = new DelegatingFilterProxy(context.getBean("other", Gate.class));
    direct.init(config());
    use(direct);
    assertThat(eventsOf("other")).containsExactly("filter 1", "filter 1", "filter 1");
    assertThat(eventsOf("gate")).isEmpty();
  }

  @Test
  void theServletsNameIsTheHandlers() throws Exception {
    publish(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE);
    var servlet = new HttpRequestHandlerServlet();
    servlet.init(
        Mocks.of(
            ServletConfig.class, Map.of("getServletName", "other", "getServletContext", servlets)));
    servlet.service(Mocks.request(servlets, "7"), null);
    assertThat(eventsOf("other")).containsExactly("handle 7");
  }
}
