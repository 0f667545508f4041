package dev.beanpole.context;

import dev.beanpole.error.BeanCreationNotAllowedException;
import dev.beanpole.factory.BeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.settings.Ordering;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.internal.reflect.Proxies;
import dev.beanpole.internal.reflect.Types;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the listeners for one type of event. */
final class ListenerSelection {
  private final @Nullable BeanFactory factory;
  private final @Nullable Container container;
  private final Type event;

  ListenerSelection(@Nullable BeanFactory factory, Type event) {
    this.factory = factory;
    this.container = factory == null ? null : Container.find(factory);
    this.event = event;
  }

  /** Of the listeners that are given by name, only those that want the event are made. */
  List<ApplicationListener<?>> among(List<ApplicationListener<?>> objects, List<String> names) {
    List<Object> all = new ArrayList<>(objects);
    IdentityHashMap<Object, String> beanNames = new IdentityHashMap<>();
    for (String name : names) {
      Object bean = fetch(name);
      if (bean != null && beanNames.putIfAbsent(bean, name) == null) all.add(bean);
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    // A listener that is also there behind a proxy hears through that alone.
    for (Object listener : all) {
      Object target = Proxies.target(listener);
      if (target != listener) seen.add(target);
    }
    Map<String, Object> wanting = new LinkedHashMap<>();
    for (Object listener : all) {
      if (listener instanceof ApplicationListener
          && wants(listener.getClass())
          && wants(Proxies.targetClass(listener))
          && seen.add(listener))
        wanting.put(beanNames.getOrDefault(listener, "(added) " + wanting.size()), listener);
    }
    List<ApplicationListener<?>> sorted = new ArrayList<>();
    for (Object listener :
        new Ordering(container == null ? null : container.settings()).sorted(wanting))
      sorted.add((ApplicationListener<?>) listener);
    return sorted;
  }

  private @Nullable Object fetch(String name) {
    if (factory == null)
      throw new IllegalStateException(
          "the listener '" + name + "' is given by name, so the multicaster needs a bean factory");
    if (!factory.containsBean(name) || name.startsWith(ScopedProxies.TARGET_PREFIX)) return null;
    Type type = container != null ? container.oracle().genericTypeOf(name) : factory.getType(name);
    try {
      return type != null && wants(type) ? factory.getBean(name) : null;
    } catch (BeanCreationNotAllowedException e) {
      return null; // The context is closing.
    }
  }

  private boolean wants(Type listener) {
    return Types.fits(Types.argument(listener, ApplicationListener.class, 0), event, true);
  }

  @SuppressWarnings("unchecked")
  static void deliver(ApplicationListener<?> listener, ApplicationEvent event) {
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
