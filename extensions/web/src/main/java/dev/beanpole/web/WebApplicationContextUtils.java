package dev.beanpole.web;

import jakarta.servlet.ServletContext;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a web application's context. If the context failed to start, each method throws that
 * failure.
 */
public final class WebApplicationContextUtils {
  private WebApplicationContextUtils() {}

  /** Returns the root context, or null if there is none. */
  public static @Nullable WebApplicationContext getWebApplicationContext(ServletContext servlets) {
    return getWebApplicationContext(
        servlets, WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE);
  }

  public static @Nullable WebApplicationContext getWebApplicationContext(
      ServletContext servlets, String attribute) {
    Object found = servlets.getAttribute(attribute);
    if (found instanceof RuntimeException failure) throw failure;
    if (found instanceof Error failure) throw failure;
    if (found != null && !(found instanceof WebApplicationContext))
      throw new IllegalStateException(
          "the attribute '"
              + attribute
              + "' is a "
              + found.getClass().getName()
              + ", and not a context of Beanpole's");
    return (WebApplicationContext) found;
  }

  /** Throws {@link IllegalStateException} if there is no root context. */
  public static WebApplicationContext getRequiredWebApplicationContext(ServletContext servlets) {
    WebApplicationContext root = getWebApplicationContext(servlets);
    if (root == null)
      throw new IllegalStateException(
          "the application has no root context; declare ContextLoaderListener");
    return root;
  }

  /** Returns the root context, or else the one context among the attributes, or null. */
  public static @Nullable WebApplicationContext findWebApplicationContext(ServletContext servlets) {
    WebApplicationContext root = getWebApplicationContext(servlets);
    if (root != null) return root;
    List<Object> found =
        Collections.list(servlets.getAttributeNames()).stream()
            .map(servlets::getAttribute)
            .filter(WebApplicationContext.class::isInstance)
            .distinct()
            .toList();
    if (found.size() > 1)
      throw new IllegalStateException(
          "the application has no root context, and " + found.size() + " others");
    return found.isEmpty() ? null : (WebApplicationContext) found.get(0);
  }
}
