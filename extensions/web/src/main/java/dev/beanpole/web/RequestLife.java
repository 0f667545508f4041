package dev.beanpole.web;

import static java.util.Objects.requireNonNull;

import dev.beanpole.internal.Log;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one request has to do at its end. It is shared by all the request's dispatches, on whichever
 * threads they run.
 */
final class RequestLife {
  private static final String KEY = RequestLife.class.getName();

  /** Held while one of the request's beans is made. */
  final Object making = new Object();

  private final HttpServletRequest request;

  // All guarded by this object.
  private final Map<String, Runnable> callbacks = new LinkedHashMap<>();
  private final Map<String, Object> usedInSession = new HashMap<>();
  private int dispatches;
  private boolean awaited;

  private volatile boolean over;

  private RequestLife(HttpServletRequest request) {
    this.request = request;
  }

  static RequestLife of(HttpServletRequest request) {
    if (request.getAttribute(KEY) instanceof RequestLife known && !known.over) return known;
    RequestLife life = new RequestLife(request);
    request.setAttribute(KEY, life);
    return life;
  }

  boolean isOver() {
    return over;
  }

  synchronized void onEnd(String name, Runnable callback) {
    callbacks.put(name, callback);
  }

  synchronized void forget(String name) {
    callbacks.remove(name);
  }

  synchronized void usedInSession(String name, Object value) {
    usedInSession.put(name, value);
  }

  synchronized void enter() {
    dispatches++;
  }

  /** The last dispatch to leave ends the request, unless that goes on asynchronously. */
  void leave(ServletRequestAttributes attributes) {
    boolean last;
    synchronized (this) {
      last = --dispatches <= 0;
    }
    // Any dispatch may be the last to leave, since Tomcat does not always tell a listener of the
    // end.
    boolean goesOn = !over && request.isAsyncStarted() && await(attributes);
    if (last && !goesOn) end(attributes);
  }

  private synchronized boolean await(ServletRequestAttributes attributes) {
    try {
      if (!awaited) request.getAsyncContext().addListener(new AtCompletion(attributes));
      awaited = true;
      return true;
    } catch (IllegalStateException e) {
      return false; // It is completing just now.
    }
  }

  /**
   * The request is the current one while its beans are destroyed, since they may call each other.
   */
  void end(ServletRequestAttributes attributes) {
    if (over) return;
    RequestAttributes outer = RequestContextHolder.bound();
    if (outer != attributes) RequestContextHolder.setRequestAttributes(attributes);
    try {
      List<String> destroyed = new ArrayList<>();
      for (Map.Entry<String, Runnable> next = take(); next != null; next = take()) {
        destroyed.add(next.getKey());
        run(next.getKey(), next.getValue());
      }
      // An error page may follow, which must not get a destroyed bean.
      destroyed.forEach(request::removeAttribute);
      saveSession(attributes.getSession(false));
    } finally {
      over = true;
      if (outer != attributes) RequestContextHolder.setRequestAttributes(outer);
    }
  }

  private synchronized Map.@Nullable Entry<String, Runnable> take() {
    if (callbacks.isEmpty()) return null;
    String first = callbacks.keySet().iterator().next();
    return Map.entry(first, requireNonNull(callbacks.remove(first)));
  }

  private static void run(String name, Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      Log.warn("destroying the request's '" + name + "' failed", e);
    }
  }

  /** A container stores a session again only if an attribute has been set. */
  private synchronized void saveSession(@Nullable HttpSession session) {
    try {
      usedInSession.forEach(
          (name, value) -> {
            if (session != null && session.getAttribute(name) == value)
              session.setAttribute(name, value);
          });
    } catch (IllegalStateException e) {
      // The session has been invalidated.
    }
  }

  private record AtCompletion(ServletRequestAttributes attributes) implements AsyncListener {
    @Override
    public void onComplete(AsyncEvent event) {
      attributes.requestCompleted();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
      event.getAsyncContext().addListener(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onError(AsyncEvent event) {
      // Jetty aborts a committed response, and never tells of its completion.
      HttpServletResponse response = attributes.getResponse();
      if (response != null && response.isCommitted()) attributes.requestCompleted();
    }
  }
}
