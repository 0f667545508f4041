package dev.beanpole.web;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands each request to the root context's bean that has this servlet's name. */
public class HttpRequestHandlerServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private transient volatile @Nullable HttpRequestHandler handler;

  public HttpRequestHandlerServlet() {}

  @Override
  public void init() throws ServletException {
    handler =
        WebApplicationContextUtils.getRequiredWebApplicationContext(getServletContext())
            .getBean(getServletName(), HttpRequestHandler.class);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    requireNonNull(handler, "the servlet is not initialised").handleRequest(request, response);
  }
}
