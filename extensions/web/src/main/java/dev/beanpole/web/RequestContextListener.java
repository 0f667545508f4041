package dev.beanpole.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import java.util.EnumSet;

/** Makes each request the current one, and destroys its beans at its end. */
public class RequestContextListener implements ServletRequestListener, ServletContextListener {
  private static final String KEY = RequestContextListener.class.getName();

  public RequestContextListener() {}

  /**
   * Tomcat tells a listener neither when an asynchronous request leaves a thread, nor when it comes
   * back on another. A filter sees both.
   */
  @Override
  public void contextInitialized(ServletContextEvent event) {
    Filter bound = new RequestContextFilter();
    Filter following =
        (request, response, chain) -> {
          // Tomcat includes the error page of a committed response, outside any other dispatch.
          if (request.getDispatcherType() == DispatcherType.INCLUDE
              && RequestContextHolder.bound() != null) {
            chain.doFilter(request, response);
            return;
          }
          try {
            bound.doFilter(request, response, chain);
          } finally {
            if (request.isAsyncStarted()) RequestContextHolder.resetRequestAttributes();
          }
        };
    try {
      FilterRegistration.Dynamic added = event.getServletContext().addFilter(KEY, following);
      if (added == null) return;
      added.setAsyncSupported(true);
      added.addMappingForUrlPatterns(
          EnumSet.complementOf(EnumSet.of(DispatcherType.FORWARD)), false, "/*");
    } catch (UnsupportedOperationException | IllegalStateException e) {
      // A listener that was added from code may not add filters.
    }
  }

  @Override
  public void requestInitialized(ServletRequestEvent event) {
    ServletRequestAttributes attributes =
        new ServletRequestAttributes((HttpServletRequest) event.getServletRequest());
    event.getServletRequest().setAttribute(KEY, attributes);
    attributes.life.enter();
    RequestContextHolder.setRequestAttributes(attributes);
  }

  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    try {
      if (event.getServletRequest().getAttribute(KEY)
          instanceof ServletRequestAttributes attributes) attributes.life.leave(attributes);
    } finally {
      RequestContextHolder.resetRequestAttributes();
    }
  }
}
