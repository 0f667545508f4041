package dev.beanpole.web;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Makes each request the current one while it passes, and destroys its beans at its end. */
public class RequestContextFilter implements Filter {
  private volatile boolean inheritable;

  public RequestContextFilter() {}

  /**
   * Sets whether the threads that a request starts see it too. Do not use this where they are
   * pooled.
   */
  public void setThreadContextInheritable(boolean inheritable) {
    this.inheritable = inheritable;
  }

  @Override
  public void init(FilterConfig config) {
    inheritable |= Boolean.parseBoolean(config.getInitParameter("threadContextInheritable"));
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RequestAttributes outer = RequestContextHolder.bound();
    ServletRequestAttributes attributes =
        new ServletRequestAttributes((HttpServletRequest) request, (HttpServletResponse) response);
    attributes.life.enter();
    RequestContextHolder.setRequestAttributes(attributes, inheritable);
    try {
      chain.doFilter(request, response);
    } finally {
      try {
        attributes.life.leave(attributes);
      } finally {
        RequestContextHolder.setRequestAttributes(outer);
      }
    }
  }
}
