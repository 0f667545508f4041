package dev.beanpole.web;

import dev.beanpole.lifecycle.Aware;
import jakarta.servlet.ServletContext;

/** A bean of a web context that is given the servlet context, before it is initialised. */
public interface ServletContextAware extends Aware {
  void setServletContext(ServletContext servletContext);
}
