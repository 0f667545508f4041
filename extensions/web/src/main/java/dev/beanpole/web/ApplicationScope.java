package dev.beanpole.web;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.ObjectFactory;
import dev.beanpole.factory.Scope;
import jakarta.servlet.ServletContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scope {@code application}, which keeps each bean as an attribute of the servlet context. */
final class ApplicationScope implements Scope {
  private final ServletContext servlets;

  // Both guarded by this object.
  private final Map<String, Runnable> callbacks = new LinkedHashMap<>();
  private final Set<String> made = new HashSet<>();

  ApplicationScope(ServletContext servlets) {
    this.servlets = servlets;
  }

  @Override
  public Object get(String name, ObjectFactory<?> factory) {
    Object present = servlets.getAttribute(name);
    return present != null ? present : make(name, factory);
  }

  private synchronized Object make(String name, ObjectFactory<?> factory) {
    Object bean = servlets.getAttribute(name);
    if (bean != null) return bean;
    bean = requireNonNull(factory.getObject());
    servlets.setAttribute(name, bean);
    made.add(name);
    return bean;
  }

  @Override
  public synchronized @Nullable Object remove(String name) {
    Object present = servlets.getAttribute(name);
    callbacks.remove(name);
    made.remove(name);
    servlets.removeAttribute(name);
    return present;
  }

  @Override
  public synchronized void registerDestructionCallback(String name, Runnable callback) {
    callbacks.put(name, callback);
  }

  synchronized void end() {
    List.copyOf(callbacks.values()).forEach(Runnable::run);
    callbacks.clear();
    made.forEach(servlets::removeAttribute);
    made.clear();
  }
}
