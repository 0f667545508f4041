package dev.beanpole.web;

import dev.beanpole.context.ConfigurableApplicationContext;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** A web context that can be set up before it is refreshed. */
public interface ConfigurableWebApplicationContext
    extends WebApplicationContext, ConfigurableApplicationContext {
  String SERVLET_CONFIG_BEAN_NAME = "servletConfig";

  void setServletContext(@Nullable ServletContext servletContext);

  /** Makes this a servlet's context, with that servlet's parameters. */
  void setServletConfig(@Nullable ServletConfig servletConfig);

  @Nullable ServletConfig getServletConfig();

  /** Has {@code /WEB-INF/namespace.xml} read when no location is set. */
  void setNamespace(@Nullable String namespace);

  @Nullable String getNamespace();

  /** Sets the locations from one text, separated by commas, semicolons or white space. */
  void setConfigLocation(@Nullable String locations);

  void setConfigLocations(String @Nullable ... locations);

  /** Returns the locations that are set, or else the default one. */
  String[] getConfigLocations();
}
