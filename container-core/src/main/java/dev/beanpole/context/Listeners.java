package dev.beanpole.context;

import static java.util.Objects.requireNonNull;

import dev.beanpole.factory.DefaultListableBeanFactory;
import dev.beanpole.factory.internal.Container;
import dev.beanpole.factory.internal.query.TypeQueries;
import dev.beanpole.factory.internal.spi.FactoryBeanAdapter;
import dev.beanpole.factory.internal.spi.ScopedProxies;
import dev.beanpole.factory.internal.store.SingletonStore;
import dev.beanpole.internal.Log;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the multicaster of one refresh of a context in step with the listeners among its beans. */
final class Listeners {
  private static final String BEAN_NAME =
      AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME;

  private static final int DEEPEST_INNER = 64;

  private record Singleton(ApplicationListener<?> listener, boolean inner) {}

  private final DefaultListableBeanFactory factory;
  private final TypeQueries queries;
  private final SingletonStore store;

  // All guarded by this object. Listeners and events wait until the post-processors are in place.
  private final Map<String, Singleton> singletons = new LinkedHashMap<>();
  private final List<ApplicationEvent> waiting = new ArrayList<>();
  private List<String> names = List.of();
  private @Nullable ApplicationEventMulticaster multicaster;

  Listeners(DefaultListableBeanFactory factory) {
    this.factory = factory;
    Container container = Container.of(factory);
    this.queries = container.queries();
    this.store = container.store();
  }

  /** Takes the declared multicaster or makes one, and hands it what has waited. */
  void open(Collection<ApplicationListener<?>> added) {
    ApplicationEventMulticaster chosen = chooseMulticaster();
    List<ApplicationEvent> early;
    synchronized (this) {
      for (ApplicationListener<?> listener : added) chosen.addApplicationListener(listener);
      for (Singleton singleton : singletons.values())
        chosen.addApplicationListener(singleton.listener);
      multicaster = chosen;
      early = new ArrayList<>(waiting);
      waiting.clear();
    }
    update(chosen);
    for (ApplicationEvent event : early) publish(event);
  }

  private ApplicationEventMulticaster chooseMulticaster() {
    boolean declared = factory.containsLocalBean(BEAN_NAME);
    if (declared && factory.getBean(BEAN_NAME) instanceof ApplicationEventMulticaster own)
      return own;
    ApplicationEventMulticaster standard = new SimpleApplicationEventMulticaster(factory);
    // With the bridge, one of Spring's serves Spring's listeners.
    if (declared && Container.of(factory).plugins().bridge() == null)
      Log.warn(
          "bean '"
              + BEAN_NAME
              + "' is not an "
              + ApplicationEventMulticaster.class.getName()
              + ", so the context does not use it");
    else if (!declared) factory.registerSingleton(BEAN_NAME, standard);
    return standard;
  }

  synchronized void add(ApplicationListener<?> listener) {
    if (multicaster != null) multicaster.addApplicationListener(listener);
  }

  synchronized void remove(ApplicationListener<?> listener) {
    if (multicaster != null) multicaster.removeApplicationListener(listener);
  }

  synchronized void beanMade(String name, ApplicationListener<?> listener, boolean inner) {
    // A scoped bean hears through its proxy, if that has a name.
    if (name.startsWith(ScopedProxies.TARGET_PREFIX)
        && factory.containsBeanDefinition(name.substring(ScopedProxies.TARGET_PREFIX.length())))
      return;
    Singleton replaced = singletons.put(name, new Singleton(listener, inner));
    if (replaced != null) remove(replaced.listener);
    add(listener);
  }

  /**
   * Puts the listeners among these beans in their order. An inner bean comes just before the bean
   * that holds it.
   */
  synchronized void sort(List<String> order) {
    Map<String, Integer> ranks = new HashMap<>();
    order.forEach(name -> ranks.put(name, 2 * ranks.size() + 1));
    SortedMap<Integer, List<String>> ranked = new TreeMap<>();
    singletons.forEach(
        (name, singleton) -> {
          String outer = name;
          for (int depth = 0;
              singleton.inner && !ranks.containsKey(outer) && depth < DEEPEST_INNER;
              depth++)
            outer = Stream.of(factory.getDependentBeans(outer)).findFirst().orElse(outer);
          if (ranks.containsKey(outer))
            ranked
                .computeIfAbsent(
                    ranks.get(outer) - (singleton.inner ? 1 : 0), unused -> new ArrayList<>())
                .add(name);
        });
    for (String name : ranked.values().stream().flatMap(List::stream).toList()) {
      Singleton singleton = requireNonNull(singletons.get(name));
      beanMade(name, singleton.listener, singleton.inner);
    }
  }

  void publish(ApplicationEvent event) {
    ApplicationEventMulticaster open;
    synchronized (this) {
      open = multicaster;
      if (open == null) waiting.add(event);
    }
    if (open == null) return;
    update(open);
    open.multicastEvent(event, null);
  }

  /** Beans may have been destroyed, defined or registered by hand since the last event. */
  private void update(ApplicationEventMulticaster open) {
    List<String> now = queries.namesFor(ApplicationListener.class, true, false);
    synchronized (this) {
      for (Iterator<Map.Entry<String, Singleton>> each = singletons.entrySet().iterator();
          each.hasNext(); ) {
        Map.Entry<String, Singleton> bean = each.next();
        Object current = store.peek(bean.getKey());
        if (bean.getValue().inner
            || store.isInCreation(bean.getKey())
            || (current != null && FactoryBeanAdapter.unwrap(current) == bean.getValue().listener))
          continue;
        open.removeApplicationListener(bean.getValue().listener);
        each.remove();
      }
      if (now.equals(names)) return;
      Set<String> gone = new HashSet<>(names);
      for (String name : now) {
        if (!gone.remove(name)) open.addApplicationListenerBean(name);
      }
      for (String name : gone) open.removeApplicationListenerBean(name);
      names = now;
    }
  }
}
