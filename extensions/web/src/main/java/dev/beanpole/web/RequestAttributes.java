package dev.beanpole.web;

import org.jspecify.annotations.Nullable;

/** The attributes of the current request and its session, in which scoped beans live. */
public interface RequestAttributes {
  int SCOPE_REQUEST = 0;
  int SCOPE_SESSION = 1;
  String REFERENCE_REQUEST = "request";
  String REFERENCE_SESSION = "session";

  @Nullable Object getAttribute(String name, int scope);

  void setAttribute(String name, Object value, int scope);

  /** Removes an attribute, and its callback without running that. */
  void removeAttribute(String name, int scope);

  String[] getAttributeNames(int scope);

  /** Takes what is to run when the request or the session ends. */
  void registerDestructionCallback(String name, Runnable callback, int scope);

  /** Returns the request or the session for one of the two references, and otherwise null. */
  @Nullable Object resolveReference(String key);

  String getSessionId();

  /** Returns the object to synchronise on for the whole session. */
  Object getSessionMutex();
}
