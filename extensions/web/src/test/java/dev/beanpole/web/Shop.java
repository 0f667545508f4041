package dev.beanpole.web;

import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.testing.Beans;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;

/** The beans and the servlet of the tests' application. */
public final class Shop {
  /** How often each bean that has been made was destroyed. */
  static final Map<String, Integer> DESTROYED = new ConcurrentHashMap<>();

  static final String BEANS =
"""
<beans xmlns:aop='http://www.springframework.org/schema/aop'>
  <bean id='visit' class='dev.beanpole.web.Shop$Note' c:kind='visit' scope='request' destroy-method='end'><aop:scoped-proxy/></bean>
  <bean id='cart' class='dev.beanpole.web.Shop$Note' c:kind='cart' p:other-ref='visit' scope='session' destroy-method='end'><aop:scoped-proxy/></bean>
</beans>""";

  private Shop() {}

  /** Writes an application that announces its requests in one of two ways. */
  static Path write(Path folder, String beans, boolean filter) throws IOException {
    Path inside = Files.createDirectories(folder.resolve("app/WEB-INF"));
    Files.write(
        inside.resolve("applicationContext.xml"), Beans.xml(beans).getInputStream().readAllBytes());
    Files.writeString(
        inside.resolve("web.xml"),
"""
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">
  <listener><listener-class>dev.beanpole.web.ContextLoaderListener</listener-class></listener>
  %s
  <servlet><servlet-name>pages</servlet-name><servlet-class>dev.beanpole.web.Shop$Pages</servlet-class><async-supported>true</async-supported></servlet>
  <servlet-mapping><servlet-name>pages</servlet-name><url-pattern>/*</url-pattern></servlet-mapping>
<error-page><exception-type>java.lang.UnsupportedOperationException</exception-type><location>/sorry</location></error-page>
</web-app>"""
            .formatted(
                filter
                    ?
"""
<filter><filter-name>f</filter-name><filter-class>dev.beanpole.web.RequestContextFilter</filter-class><async-supported>true</async-supported></filter>
<filter-mapping><filter-name>f</filter-name><url-pattern>/*</url-pattern><dispatcher>REQUEST</dispatcher><dispatcher>ASYNC</dispatcher><dispatcher>ERROR</dispatcher></filter-mapping>"""
                    : "<listener><listener-class>dev.beanpole.web.RequestContextListener</listener-class></listener>"));
    return inside.getParent();
  }

  public static class Note implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private String text = "";
    private Note other;

    @SuppressWarnings("serial")
    private ObjectFactory<Note> provider;

    public Note(String kind) {
      id = kind + " " + UUID.randomUUID();
      DESTROYED.put(id, 0);
    }

    public void setOther(Note other) {
      this.other = other;
    }

    public void setProvider(ObjectFactory<Note> provider) {
      this.provider = provider;
    }

    public Note provided() {
      return provider.getObject();
    }

    public Note other() {
      return other;
    }

    public String id() {
      return id;
    }

    public synchronized String add(String more) {
      text += more;
      return text;
    }

    public void end() {
      DESTROYED.merge(id, 1, Integer::sum);
    }
  }

  public static class Brackets implements MethodInterceptor {
    @Override
    public Object invoke(MethodInvocation call) throws Throwable {
      return "[" + call.proceed() + "]";
    }
  }

  public static class Pages extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      WebApplicationContext context =
          WebApplicationContextUtils.getRequiredWebApplicationContext(getServletContext());
      Note visit = context.getBean("visit", Note.class);
      Note cart = context.getBean("cart", Note.class);
      String who = Objects.requireNonNullElse(request.getParameter("who"), "");
      String seen = visit.add(who);
      switch (request.getPathInfo()) {
        case "/enter" -> request.getSession();
        case "/id" -> response.getWriter().print(cart.id());
        case "/add" -> response.getWriter().print(cart.add(who) + " " + cart.other().add(""));
        case "/throw" -> throw new IllegalArgumentException("as asked");
        case "/refuse" -> throw new UnsupportedOperationException();
        case "/sorry" -> response.setStatus(DESTROYED.get(visit.id()) == 0 ? 418 : 410);
        case "/provided" -> response.getWriter().print(cart.provided().add(""));
        case "/leave" -> request.getSession().invalidate();
        case "/task" -> response.getWriter().print(context.getBean("task", Supplier.class).get());
        default -> {
          if (request.getDispatcherType() == DispatcherType.ASYNC) {
            response.getWriter().print(seen + " " + DESTROYED.get(visit.id()));
            return;
          }
          AsyncContext later = request.startAsync();
          switch (request.getPathInfo()) {
            case "/again" -> later.start(later::dispatch);
            case "/later" -> later.start(later::complete);
            case "/again-now" -> later.dispatch();
            case "/complete-now" -> later.complete();
            case "/commit-and-throw" -> {
              response.flushBuffer();
              throw new UnsupportedOperationException();
            }
            case "/never" -> later.setTimeout(1000);
            default -> {
              later.setTimeout(1000);
              throw new IllegalArgumentException("as asked");
            }
          }
        }
      }
    }
  }
}
