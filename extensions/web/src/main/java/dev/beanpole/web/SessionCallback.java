package dev.beanpole.web;

import dev.beanpole.factory.ConfigurableBeanFactory;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A session attribute that destroys a bean when the session ends. Stored with the session, it keeps
 * the bean and finds the context again.
 */
final class SessionCallback implements HttpSessionBindingListener, Serializable {
  private static final long serialVersionUID = 1L;
  private static final String PREFIX = "dev.beanpole.web.destroy.";

  private final String name;

  // All guarded by this object.
  private transient @Nullable Runnable callback;
  private @Nullable String contextKey;
  private @Nullable Serializable bean;

  private SessionCallback(String name, Runnable callback) {
    this.name = name;
    this.callback = callback;
  }

  static void register(HttpSession session, String name, Runnable callback) {
    session.setAttribute(PREFIX + name, new SessionCallback(name, callback));
  }

  /** The key is the attribute of the servlet context that has the bean's factory. */
  static void remember(HttpSession session, String name, Object bean, String contextKey) {
    if (session.getAttribute(PREFIX + name) instanceof SessionCallback found
        && bean instanceof Serializable stored) {
      synchronized (found) {
        found.bean = stored;
        found.contextKey = contextKey;
      }
    }
  }

  static void cancel(HttpSession session, String name) {
    if (session.getAttribute(PREFIX + name) instanceof SessionCallback found) found.take(session);
    session.removeAttribute(PREFIX + name);
  }

  private synchronized @Nullable Runnable take(HttpSession session) {
    Runnable taken = callback;
    Object restored = bean;
    if (taken == null
        && restored != null
        && session.getServletContext().getAttribute(contextKey)
            instanceof ConfigurableBeanFactory factory)
      taken = () -> factory.destroyBean(name, restored);
    callback = null;
    bean = null;
    return taken;
  }

  @Override
  public void valueUnbound(HttpSessionBindingEvent event) {
    Runnable taken = take(event.getSession());
    if (taken != null) taken.run();
  }
}
