package dev.beanpole.web;

import dev.beanpole.context.ConfigurableApplicationContext;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.error.ApplicationContextException;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Plugins;
import dev.beanpole.factory.internal.spi.Bridge;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Starts the root context with the web application, and closes it with that. It reads the context
 * parameters {@code contextConfigLocation}, {@code contextClass} and {@code contextId}.
 */
public class ContextLoaderListener implements ServletContextListener {
  public static final String CONFIG_LOCATION_PARAM = "contextConfigLocation";
  public static final String CONTEXT_CLASS_PARAM = "contextClass";
  public static final String CONTEXT_ID_PARAM = "contextId";

  private static final String ROOT = WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE;
  private static final String SPRINGS = "org.springframework.web.context.WebApplicationContext";

  private final @Nullable WebApplicationContext given;
  private volatile @Nullable WebApplicationContext started;

  public ContextLoaderListener() {
    this.given = null;
  }

  /** Uses a context that the program has made, and refreshes it unless it is active. */
  public ContextLoaderListener(WebApplicationContext context) {
    this.given = context;
  }

  /** Override this to configure the context before it is refreshed. */
  protected void customizeContext(ServletContext servlets, XmlWebApplicationContext context) {}

  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServletContext servlets = event.getServletContext();
    if (servlets.getAttribute(ROOT) instanceof WebApplicationContext
        || servlets.getAttribute(SPRINGS + ".ROOT") != null)
      throw new IllegalStateException(
          "the application has a root context already; declare one ContextLoaderListener");
    try {
      WebApplicationContext context = given != null ? given : create(servlets);
      if (context instanceof XmlWebApplicationContext xml && !xml.isActive()) start(xml, servlets);
      started = context;
      servlets.setAttribute(ROOT, context);
      showToSpring(context, servlets);
    } catch (RuntimeException | Error e) {
      contextDestroyed(event);
      servlets.setAttribute(ROOT, e);
      throw e;
    }
  }

  private static XmlWebApplicationContext create(ServletContext servlets) {
    String written = servlets.getInitParameter(CONTEXT_CLASS_PARAM);
    if (written == null) return new XmlWebApplicationContext();
    Class<?> type =
        Classes.find(
            Objects.requireNonNullElse(SpringNames.ours(written.strip()), written.strip()),
            Classes.defaultLoader());
    if (type == null || !XmlWebApplicationContext.class.isAssignableFrom(type))
      throw new ApplicationContextException(
          "the contextClass "
              + written.strip()
              + (type == null
                  ? " is not on the class path"
                  : " is not an XmlWebApplicationContext of Beanpole's"));
    try {
      return (XmlWebApplicationContext) Members.instantiate(type);
    } catch (ReflectiveOperationException e) {
      throw new ApplicationContextException(
          "the contextClass " + type.getName() + " cannot be made", e);
    }
  }

  private void start(XmlWebApplicationContext context, ServletContext servlets) {
    for (String refused : List.of("contextInitializerClasses", "globalInitializerClasses")) {
      if (servlets.getInitParameter(refused) != null)
        throw new ApplicationContextException(
            "the context parameter "
                + refused
                + " is not supported; override ContextLoaderListener.customizeContext instead");
    }
    context.setServletContext(servlets);
    String id = servlets.getInitParameter(CONTEXT_ID_PARAM);
    if (id != null) context.setId(id);
    String locations = servlets.getInitParameter(CONFIG_LOCATION_PARAM);
    if (locations != null) context.setConfigLocation(locations);
    customizeContext(servlets, context);
    context.refresh();
  }

  /**
   * With container-spring, Spring's servlets and filters find its view of the context where they
   * look.
   */
  private static void showToSpring(WebApplicationContext context, ServletContext servlets) {
    Class<?> springs = Classes.find(SPRINGS, Classes.defaultLoader());
    if (springs == null || !(context instanceof ConfigurableApplicationContext own)) return;
    Plugins plugins = Container.of(own.getBeanFactory()).plugins();
    plugins.discover();
    Bridge bridge = plugins.bridge();
    if (bridge != null) servlets.setAttribute(SPRINGS + ".ROOT", bridge.adapt(context, springs));
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    WebApplicationContext context = started;
    started = null;
    if (context == null) return;
    try {
      if (context instanceof ConfigurableApplicationContext own) own.close();
    } finally {
      event.getServletContext().removeAttribute(ROOT);
      event.getServletContext().removeAttribute(SPRINGS + ".ROOT");
    }
  }
}
