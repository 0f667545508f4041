package dev.beanpole.web;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Starts the root context with the web application, and closes it with that. */
public class ContextLoaderListener extends ContextLoader implements ServletContextListener {
  public ContextLoaderListener() {}

  /** Uses a context that the program has made, and refreshes it unless it is active. */
  public ContextLoaderListener(WebApplicationContext context) {
    super(context);
  }

  @Override
  protected void customizeContext(
      ServletContext servlets, ConfigurableWebApplicationContext context) {
    if (context instanceof XmlWebApplicationContext xml) customizeContext(servlets, xml);
  }

  /** Override this to configure a context of the usual class before it is refreshed. */
  protected void customizeContext(ServletContext servlets, XmlWebApplicationContext context) {}

  @Override
  public void contextInitialized(ServletContextEvent event) {
    initWebApplicationContext(event.getServletContext());
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    closeWebApplicationContext(event.getServletContext());
  }
}
