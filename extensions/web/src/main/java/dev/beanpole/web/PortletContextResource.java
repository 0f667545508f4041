package dev.beanpole.web;

import javax.portlet.PortletContext;

/**
 * A file of a portlet application, by its path from the application's root. It needs {@code
 * javax.portlet:portlet-api}.
 */
@SuppressWarnings("exports")
public class PortletContextResource extends WebResource {
  private final PortletContext portlets;

  public PortletContextResource(PortletContext portlets, String path) {
    super(
        new Root(
            portlets,
            portlets::getResourceAsStream,
            portlets::getResource,
            portlets::getRealPath,
            portlets::getResourcePaths),
        path);
    this.portlets = portlets;
  }

  public final PortletContext getPortletContext() {
    return portlets;
  }

  @Override
  final WebResource at(String path) {
    return new PortletContextResource(portlets, path);
  }
}
