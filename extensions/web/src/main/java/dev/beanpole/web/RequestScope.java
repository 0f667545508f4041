package dev.beanpole.web;

import static java.util.Objects.requireNonNull;

import dev.beanpole.aop.internal.Peekable;
import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.factory.Scope;
import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;

/**
 * The scopes {@code request} and {@code session}, which keep each bean as the attribute of its
 * name. The key is where a restored session finds the factory.
 */
record RequestScope(int scope, String contextKey) implements Scope, Peekable {
  @Override
  public @Nullable Object peek(String name) {
    RequestAttributes attributes = RequestContextHolder.getRequestAttributes();
    try {
      return attributes == null ? null : attributes.getAttribute(name, scope);
    } catch (IllegalStateException e) {
      return null;
    }
  }

  @Override
  public Object get(String name, ObjectFactory<?> factory) {
    RequestAttributes attributes = RequestContextHolder.currentRequestAttributes();
    Object present = attributes.getAttribute(name, scope);
    if (present != null) return present;
    // A session has requests at once, and an asynchronous request has threads at once.
    Object mutex =
        scope == RequestAttributes.SCOPE_SESSION
            ? attributes.getSessionMutex()
            : attributes instanceof ServletRequestAttributes own ? own.life.making : attributes;
    synchronized (mutex) {
      present = attributes.getAttribute(name, scope);
      if (present != null) return present;
      Object made = requireNonNull(factory.getObject());
      if (mutex instanceof HttpSession session)
        SessionCallback.remember(session, name, made, contextKey);
      attributes.setAttribute(name, made, scope);
      return made;
    }
  }

  @Override
  public @Nullable Object remove(String name) {
    RequestAttributes attributes = RequestContextHolder.currentRequestAttributes();
    Object present = attributes.getAttribute(name, scope);
    if (present != null) attributes.removeAttribute(name, scope);
    return present;
  }

  @Override
  public void registerDestructionCallback(String name, Runnable callback) {
    RequestContextHolder.currentRequestAttributes()
        .registerDestructionCallback(name, callback, scope);
  }

  @Override
  public @Nullable Object resolveContextualObject(String key) {
    return RequestContextHolder.currentRequestAttributes().resolveReference(key);
  }

  @Override
  public @Nullable String getConversationId() {
    return scope == RequestAttributes.SCOPE_SESSION
        ? RequestContextHolder.currentRequestAttributes().getSessionId()
        : null;
  }
}
