package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.internal.config.Maker;
import dev.beanpole.internal.config.Ordering;
import dev.beanpole.internal.engine.Engine;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Delivers the events of one refresh of a context. */
final class Listeners {
  private record Made(ApplicationListener<?> listener, boolean inner) {}

  private final Engine engine;
  private final Collection<ApplicationListener<?>> added;
  private final List<ApplicationListener<?>> addedFirst;
  // Both guarded by this object. Events wait until the post-processors are in place.
  private final Map<String, Made> made = new LinkedHashMap<>();
  private @Nullable List<ApplicationEvent> waiting = new ArrayList<>();

  Listeners(Engine engine, Collection<ApplicationListener<?>> added) {
    this.engine = engine;
    this.added = added;
    this.addedFirst = List.copyOf(added);
  }

  synchronized void beanMade(String name, ApplicationListener<?> listener, boolean inner) {
    made.put(name, new Made(listener, inner));
  }

  void open() {
    List<ApplicationEvent> early;
    synchronized (this) {
      early = requireNonNull(waiting);
      waiting = null;
    }
    for (ApplicationEvent event : early) publish(event);
  }

  void publish(ApplicationEvent event) {
    Map<String, Made> beans;
    synchronized (this) {
      if (waiting != null) {
        waiting.add(event);
        return;
      }
      beans = new LinkedHashMap<>(made);
    }
    Type type =
        event.getClass() == PayloadApplicationEvent.class
            ? Types.parameterized(
                PayloadApplicationEvent.class,
                ((PayloadApplicationEvent<?>) event).getPayload().getClass())
            : event.getClass();
    for (Object listener : listenersFor(type, beans))
      deliver((ApplicationListener<?>) listener, event);
  }

  private List<Object> listenersFor(Type event, Map<String, Made> beans) {
    Map<String, Object> found = new LinkedHashMap<>();
    for (ApplicationListener<?> listener : added) {
      if (addedFirst.contains(listener)) add("(added) " + found.size(), listener, event, found);
    }
    for (Map.Entry<String, Made> bean : beans.entrySet()) {
      Made one = bean.getValue();
      Object current = engine.store.peek(bean.getKey());
      if (one.inner || (current != null && Maker.unwrap(current) == one.listener))
        add(bean.getKey(), one.listener, event, found);
    }
    for (ApplicationListener<?> listener : added)
      add("(added) " + found.size(), listener, event, found);
    // The rest are lazy, not singletons, or registered by hand. Only those that want it are made.
    for (String name : engine.queries.namesFor(ApplicationListener.class, true, false)) {
      Type type = engine.oracle.genericTypeOf(name);
      try {
        if (!found.containsKey(name) && type != null && accepts(type, event))
          add(name, engine.bean(name), event, found);
      } catch (BeanCreationNotAllowedException e) {
        // The context is closing.
      }
    }
    return found.size() < 2
        ? new ArrayList<>(found.values())
        : new Ordering(engine.settings).sorted(found);
  }

  private static void add(String name, Object listener, Type event, Map<String, Object> found) {
    if (!(listener instanceof ApplicationListener) || !accepts(listener.getClass(), event)) return;
    for (Object other : found.values()) {
      if (other == listener) return;
    }
    found.put(name, listener);
  }

  private static boolean accepts(Type listener, Type event) {
    return Types.fits(Types.argument(listener, ApplicationListener.class, 0), event, true);
  }

  @SuppressWarnings("unchecked")
  private static void deliver(ApplicationListener<?> listener, ApplicationEvent event) {
    try {
      ((ApplicationListener<ApplicationEvent>) listener).onApplicationEvent(event);
    } catch (ClassCastException e) {
      // A lambda does not tell its type argument, and shows it only by refusing other events.
      Object refused =
          event instanceof PayloadApplicationEvent<?> carrier ? carrier.getPayload() : event;
      String message = e.getMessage();
      boolean aboutTheEvent =
          message == null
              || message.startsWith("class " + event.getClass().getName() + " ")
              || message.startsWith("class " + refused.getClass().getName() + " ");
      if (!aboutTheEvent
          || !(Types.argument(listener.getClass(), ApplicationListener.class, 0)
              instanceof TypeVariable)) throw e;
    }
  }
}
