package dev.beanpole.web;

import jakarta.servlet.ServletContext;

/**
 * A file of a web application, by its path from the application's root. No path leads out of that.
 */
public class ServletContextResource extends WebResource {
  private final ServletContext servlets;

  public ServletContextResource(ServletContext servlets, String path) {
    super(
        new Root(
            servlets,
            servlets::getResourceAsStream,
            servlets::getResource,
            servlets::getRealPath,
            servlets::getResourcePaths),
        path);
    this.servlets = servlets;
  }

  public final ServletContext getServletContext() {
    return servlets;
  }

  @Override
  final WebResource at(String path) {
    return new ServletContextResource(servlets, path);
  }
}
