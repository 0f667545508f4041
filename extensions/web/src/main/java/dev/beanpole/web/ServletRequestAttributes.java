package dev.beanpole.web;

import dev.beanpole.internal.text.Strings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of a servlet request and its session. */
public class ServletRequestAttributes implements RequestAttributes {
  final RequestLife life;

  private final HttpServletRequest request;
  private final @Nullable HttpServletResponse response;
  private volatile @Nullable HttpSession session;

  public ServletRequestAttributes(HttpServletRequest request) {
    this(request, null);
  }

  public ServletRequestAttributes(
      HttpServletRequest request, @Nullable HttpServletResponse response) {
    this.request = request;
    this.response = response;
    this.life = RequestLife.of(request);
  }

  public final HttpServletRequest getRequest() {
    return request;
  }

  /** Returns null where a listener announced the request. */
  public final @Nullable HttpServletResponse getResponse() {
    return response;
  }

  /** A container uses the object again for somebody else's request. */
  final HttpServletRequest active() {
    if (life.isOver()) throw new IllegalStateException("the request has ended");
    return request;
  }

  /** After the request's end, only the session that it used is known. */
  final @Nullable HttpSession getSession(boolean create) {
    if (life.isOver()) return session;
    HttpSession current = request.getSession(create);
    if (current != session) session = current;
    return current;
  }

  final HttpSession session() {
    HttpSession current = getSession(true);
    if (current == null) throw new IllegalStateException("the request has ended");
    return current;
  }

  @Override
  public @Nullable Object getAttribute(String name, int scope) {
    if (scope == SCOPE_REQUEST) return active().getAttribute(name);
    HttpSession current = getSession(false);
    Object value = current == null ? null : current.getAttribute(name);
    if (value != null) life.usedInSession(name, value);
    return value;
  }

  @Override
  public void setAttribute(String name, Object value, int scope) {
    if (scope == SCOPE_REQUEST) {
      active().setAttribute(name, value);
    } else {
      session().setAttribute(name, value);
      life.usedInSession(name, value);
    }
  }

  @Override
  public void removeAttribute(String name, int scope) {
    if (scope == SCOPE_REQUEST) {
      life.forget(name);
      active().removeAttribute(name);
      return;
    }
    HttpSession current = getSession(false);
    if (current == null) return;
    SessionCallback.cancel(current, name);
    current.removeAttribute(name);
  }

  @Override
  public String[] getAttributeNames(int scope) {
    if (scope == SCOPE_REQUEST)
      return Strings.array(Collections.list(active().getAttributeNames()));
    HttpSession current = getSession(false);
    return Strings.array(
        current == null ? List.of() : Collections.list(current.getAttributeNames()));
  }

  @Override
  public void registerDestructionCallback(String name, Runnable callback, int scope) {
    if (scope == SCOPE_REQUEST) life.onEnd(name, callback);
    else SessionCallback.register(session(), name, callback);
  }

  @Override
  public @Nullable Object resolveReference(String key) {
    return key.equals(REFERENCE_REQUEST)
        ? active()
        : key.equals(REFERENCE_SESSION) ? session() : null;
  }

  @Override
  public String getSessionId() {
    return session().getId();
  }

  @Override
  public Object getSessionMutex() {
    return session();
  }

  /**
   * Destroys the request's beans, if that has not happened yet. The listener and the filter call
   * this.
   */
  public void requestCompleted() {
    life.end(this);
  }
}
