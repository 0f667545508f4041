package dev.beanpole.web;

import dev.beanpole.context.ApplicationContext;
import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** A context that belongs to a web application. */
public interface WebApplicationContext extends ApplicationContext {
  /** The attribute of the servlet context that has the root context. */
  String ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE = "dev.beanpole.web.WebApplicationContext.ROOT";

  String SCOPE_REQUEST = "request";
  String SCOPE_SESSION = "session";
  String SCOPE_APPLICATION = "application";
  String SERVLET_CONTEXT_BEAN_NAME = "servletContext";
  String CONTEXT_PARAMETERS_BEAN_NAME = "contextParameters";
  String CONTEXT_ATTRIBUTES_BEAN_NAME = "contextAttributes";

  @Nullable ServletContext getServletContext();
}
