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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Starts and closes a web application's root context, usually as a {@link ContextLoaderListener}.
 * It reads the context parameters {@code contextConfigLocation}, {@code contextClass} and {@code
 * contextId}.
 */
public class ContextLoader {
  public static final String CONFIG_LOCATION_PARAM = "contextConfigLocation";
  public static final String CONTEXT_CLASS_PARAM = "contextClass";
  public static final String CONTEXT_ID_PARAM = "contextId";

  private static final String ROOT = WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE;
  private static final String SPRINGS = "org.springframework.web.context.WebApplicationContext";

  // The running root contexts, by the class loaders of their applications.
  private static final Map<ClassLoader, WebApplicationContext> CURRENT = new ConcurrentHashMap<>();

  private final @Nullable WebApplicationContext given;
  private volatile @Nullable WebApplicationContext started;

  public ContextLoader() {
    this.given = null;
  }

  /** Uses a context that the program has made, and refreshes it unless it is active. */
  public ContextLoader(WebApplicationContext context) {
    this.given = context;
  }

  /** Override this to configure the context before it is refreshed. */
  protected void customizeContext(
      ServletContext servlets, ConfigurableWebApplicationContext context) {}

  /**
   * Returns the root context of the application whose thread this is, or null before it has
   * started.
   */
  public static @Nullable WebApplicationContext getCurrentWebApplicationContext() {
    WebApplicationContext context = CURRENT.get(Classes.defaultLoader());
    // Where the application brings our jar itself, any thread that runs this class is its own.
    return context != null ? context : CURRENT.get(ContextLoader.class.getClassLoader());
  }

  /** Starts the root context. After a failure, nothing of it is left. */
  public WebApplicationContext initWebApplicationContext(ServletContext servlets) {
    if (servlets.getAttribute(ROOT) instanceof WebApplicationContext
        || servlets.getAttribute(SPRINGS + ".ROOT") != null)
      throw new IllegalStateException(
          "the application has a root context already; declare one ContextLoaderListener");
    try {
      WebApplicationContext context = given != null ? given : create(servlets);
      if (context instanceof ConfigurableWebApplicationContext own && !own.isActive())
        start(own, servlets);
      started = context;
      servlets.setAttribute(ROOT, context);
      showToSpring(context, servlets);
      CURRENT.put(Classes.defaultLoader(), context);
      return context;
    } catch (Throwable e) {
      closeWebApplicationContext(servlets);
      servlets.setAttribute(ROOT, e);
      throw e;
    }
  }

  private static WebApplicationContext create(ServletContext servlets) {
    String written = servlets.getInitParameter(CONTEXT_CLASS_PARAM);
    if (written == null) return new XmlWebApplicationContext();
    Class<?> type =
        Classes.find(
            Objects.requireNonNullElse(SpringNames.ours(written.strip()), written.strip()),
            Classes.defaultLoader());
    if (type == null || !ConfigurableWebApplicationContext.class.isAssignableFrom(type))
      throw new ApplicationContextException(
          "the contextClass "
              + written.strip()
              + (type == null
                  ? " is not on the class path"
                  : " is not a ConfigurableWebApplicationContext of Beanpole's"));
    try {
      return (WebApplicationContext) Members.instantiate(type);
    } catch (ReflectiveOperationException e) {
      throw new ApplicationContextException(
          "the contextClass " + type.getName() + " cannot be made", e);
    }
  }

  private void start(ConfigurableWebApplicationContext context, ServletContext servlets) {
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

  /** Closes the root context, if this has started one. */
  public void closeWebApplicationContext(ServletContext servlets) {
    WebApplicationContext context = started;
    started = null;
    if (context == null) return;
    try {
      if (context instanceof ConfigurableApplicationContext own) own.close();
    } finally {
      CURRENT.values().removeIf(each -> each == context);
      servlets.removeAttribute(ROOT);
      servlets.removeAttribute(SPRINGS + ".ROOT");
    }
  }
}
