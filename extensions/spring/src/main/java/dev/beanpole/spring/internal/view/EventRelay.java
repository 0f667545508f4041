package dev.beanpole.spring.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.ContextStartedEvent;
import org.springframework.context.event.ContextStoppedEvent;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/**
 * Passes our context's events to Spring's listeners. Each order that one of those has gets a
 * listener of its own on our side, so that the listeners of both sides are called in one order.
 */
final class EventRelay {
  private static final class Selector extends SimpleApplicationEventMulticaster {
    Selector(BeanFactory factory) {
      super(factory);
    }

    void deliver(ApplicationEvent event, Predicate<ApplicationListener<?>> wanted) {
      for (ApplicationListener<?> listener :
          getApplicationListeners(event, ResolvableType.forInstance(event))) {
        if (wanted.test(listener)) invokeListener(listener, event);
      }
    }
  }

  private static final class Orders extends AnnotationAwareOrderComparator {
    int of(Object listener) {
      return getOrder(listener);
    }
  }

  private final class Relay
      implements dev.beanpole.context.ApplicationListener<dev.beanpole.context.ApplicationEvent>,
          dev.beanpole.lifecycle.Ordered {
    private final int order;

    Relay(int order) {
      this.order = order;
    }

    @Override
    public int getOrder() {
      return order;
    }

    @Override
    public void onApplicationEvent(dev.beanpole.context.ApplicationEvent event) {
      if (multicaster() instanceof Selector selector)
        selector.deliver(
            toSpring(event),
            listener -> Objects.equals(relays.ceilingKey(orders.of(listener)), order));
      else if (order == LOWEST_PRECEDENCE) multicaster().multicastEvent(toSpring(event));
    }
  }

  private static final String BEAN =
      AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME;

  private final FactoryView factory;
  private final dev.beanpole.context.ConfigurableApplicationContext context;
  private final Orders orders = new Orders();
  private final ConcurrentSkipListMap<Integer, Relay> relays = new ConcurrentSkipListMap<>();
  private final List<ApplicationListener<?>> early = new ArrayList<>();

  // Written, like the list, under the lock of this object.
  private volatile ApplicationEventMulticaster multicaster;
  private boolean open;

  EventRelay(FactoryView factory, dev.beanpole.context.ConfigurableApplicationContext context) {
    this.factory = factory;
    this.context = context;
    this.multicaster = new Selector(factory);
  }

  ApplicationEventMulticaster multicaster() {
    return multicaster;
  }

  /**
   * Takes the application's own multicaster, if it has one of Spring's, and the listeners that are
   * not made yet.
   */
  void open() {
    boolean declared =
        factory.containsBeanDefinition(BEAN)
            && factory.isTypeMatch(BEAN, ApplicationEventMulticaster.class);
    ApplicationEventMulticaster chosen =
        declared ? factory.getBean(BEAN, ApplicationEventMulticaster.class) : multicaster;
    synchronized (this) {
      early.forEach(chosen::addApplicationListener);
      early.clear();
      multicaster = chosen;
      open = true;
    }
    for (String name : factory.getBeanNamesForType(ApplicationListener.class, true, false))
      chosen.addApplicationListenerBean(name);
    relay(Ordered.LOWEST_PRECEDENCE);
  }

  synchronized void add(ApplicationListener<?> listener) {
    if (!open) early.add(listener);
    multicaster.addApplicationListener(listener);
    relay(orders.of(listener));
  }

  private void relay(int order) {
    Relay relay = new Relay(order);
    if (relays.putIfAbsent(order, relay) != null) return;
    context.addApplicationListener(relay);
    // A context that is refreshed again keeps the listeners that were added to it.
    factory.registerDisposableBean(
        "(relay " + order + ")", () -> context.removeApplicationListener(relay));
  }

  private ApplicationEvent toSpring(dev.beanpole.context.ApplicationEvent event) {
    Object payload =
        event instanceof dev.beanpole.context.PayloadApplicationEvent<?> carrier
            ? carrier.getPayload()
            : event;
    if (payload instanceof ApplicationEvent springs) return springs;
    SpringBridge bridge =
        SpringBridge.of(
            event.getSource() instanceof dev.beanpole.context.ApplicationContext
                ? event.getSource()
                : context);
    ApplicationContext source = bridge == null ? null : bridge.context();
    if (source == null) return new PayloadApplicationEvent<>(event.getSource(), payload);
    if (event instanceof dev.beanpole.context.ContextRefreshedEvent)
      return new ContextRefreshedEvent(source);
    if (event instanceof dev.beanpole.context.ContextStartedEvent)
      return new ContextStartedEvent(source);
    if (event instanceof dev.beanpole.context.ContextStoppedEvent)
      return new ContextStoppedEvent(source);
    if (event instanceof dev.beanpole.context.ContextClosedEvent)
      return new ContextClosedEvent(source);
    return new PayloadApplicationEvent<>(source, payload);
  }
}
